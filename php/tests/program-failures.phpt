--TEST--
The program is found and run without a shell, and one that is missing, fails or hangs is an error that says so
--FILE--
<?php
require __DIR__ . '/support/package.php';
enter_new_folder();

$real = getenv('STORMBRIDGE_BIN');
$load = fn () => show(php_bw_load_replay(fixture('duel.rep')));
$scripts = [
    'failing' => 'echo "no Java found" >&2',
    'hanging' => 'echo $$ >pid; exec sleep 300',
    'stormbridge' => 'echo started | tee -a starts; exec ' . escapeshellarg($real) . ' "$@"',
];
foreach ($scripts as $name => $script) {
    file_put_contents($name, "#!/bin/sh\n$script\n");
    chmod($name, 0755);
}

foreach (['./missing', './failing; touch shell', './failing'] as $program) {
    putenv("STORMBRIDGE_BIN=$program");
    $load();
}
var_dump(file_exists('shell'));

echo "A call that takes too long ends the program, even one that does not read:\n";
putenv('STORMBRIDGE_BIN=./hanging');
putenv('STORMBRIDGE_TIMEOUT=0.5');
show_failure(fn () => stormbridge_map_from_string(str_repeat('x', 1 << 20)));
var_dump(is_file('pid') && is_file('/proc/' . trim(file_get_contents('pid')) . '/status'));
putenv('STORMBRIDGE_TIMEOUT=300');

echo "The program on the PATH starts once for a script:\n";
putenv('STORMBRIDGE_BIN');
unset($_SERVER['STORMBRIDGE_BIN']);
putenv('PATH=' . getcwd() . ':' . getenv('PATH'));
$load();
$load();
show(php_bw_jpg_from_scm_dim('service:', fixture('map.scm'), 'out.jpg', 32));
readfile('starts');

run_script('show(php_bw_load_replay(fixture("duel.rep")));', ['disable_functions=proc_open']);
?>
--EXPECTF--
-1 The program ./missing did not start or has stopped%S; set STORMBRIDGE_BIN to the path of stormbridge, or STORMBRIDGE_URL to the address of its service
-1 The program ./failing; touch shell did not start or has stopped%s
-1 The program ./failing did not start or has stopped (no Java found); set %s
bool(false)
A call that takes too long ends the program, even one that does not read:
UNAVAILABLE The program ./hanging did not answer within 0.5 seconds (STORMBRIDGE_TIMEOUT)
bool(false)
The program on the PATH starts once for a script:
0 OK
0 OK
-1 The game folder 'service:' needs STORMBRIDGE_URL
started
-1 The program stormbridge cannot be run, since this PHP disables proc_open; set STORMBRIDGE_URL
