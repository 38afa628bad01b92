--TEST--
The package keeps to a host's settings, and stays out of a site's way
--FILE--
<?php
require __DIR__ . '/support/package.php';
enter_new_folder();

echo "A site's error handler hears nothing, and stays in place:\n";
set_error_handler(function (int $level, string $message) {
    echo "handler: $message\n";
});
show(php_bw_load_replay('missing.rep'));
show(php_bw_load_replay(null));
show(php_bw_extract_map(fixture('duel.rep'), 'missing/map.scm'));
trigger_error('still here');
restore_error_handler();

echo "An output is replaced through its link, keeps its mode, and leaves no other file:\n";
file_put_contents('real.scm', 'old');
chmod('real.scm', 0640);
symlink('real.scm', 'link.scm');
$reader = fopen('real.scm', 'r');
show(php_bw_extract_map(fixture('duel.rep'), 'link.scm'));
clearstatcache();
echo php_bw_load_scm('real.scm')->Map, ' ', decoct(fileperms('real.scm') & 0777), ' ', filetype('link.scm'), "\n";
echo fread($reader, 10), ' ', implode(' ', scandir('.')), "\n";

echo "A wrong setting is an error:\n";
foreach (['REPASM_ENCODING=latin1', 'REPASM_ENGINE=other', 'STORMBRIDGE_TIMEOUT=soon'] as $setting) {
    putenv($setting);
    show(php_bw_load_replay(fixture('duel.rep')));
    putenv(strstr($setting, '=', true));
}
putenv('STORMBRIDGE_TIMEOUT=300');

echo "What would pass memory_limit is an error:\n";
ini_set('memory_limit', '10M');
show(php_bw_get_actions(fixture('busy.rep'), 'Bot'));
show_failure(fn () => stormbridge_replay(fixture('busy.rep'), ['commands']));
show(php_bw_load_replay('/dev/zero'));
show(php_bw_load_replay(fixture('duel.rep')));
ini_set('memory_limit', '128M');

echo "Settings come from php.ini and from constants, and a destructor can still make a call:\n";
run_script('
    $name = fn () => bin2hex(php_bw_load_replay(fixture("korean.rep"))->Players[0]->Name) . "\n";
    echo $name();
    define("REPASM_ENCODING", "bytes");
    $kept = new class ($name) {
        private $name;
        function __construct($name) { $this->name = $name; }
        function __destruct() { echo ($this->name)(); }
    };
    $cycle = $kept;
', ['repasm.encoding=utf-8']);
?>
--EXPECT--
A site's error handler hears nothing, and stays in place:
2 No such file or directory
2 No such file or directory
-3 Unable to create map (disk full ?)
handler: still here
An output is replaced through its link, keeps its mode, and leaves no other file:
0 OK
Twin <Lakes> 640 link
old . .. link.scm real.scm
A wrong setting is an error:
-1 repasm.encoding must be bytes or utf-8, and not 'latin1'
-1 repasm.engine must be java or stormlib, and not 'other'
-1 STORMBRIDGE_TIMEOUT must be a number of seconds, up to a day, and not 'soon'
What would pass memory_limit is an error:
-1 The result does not fit in memory_limit
LIMIT_EXCEEDED The result does not fit in memory_limit
-1 /dev/zero: the file does not fit in memory_limit
0 OK
Settings come from php.ini and from constants, and a destructor can still make a call:
ed998deab8b8eb8f99
c8abb1e6b5bf
