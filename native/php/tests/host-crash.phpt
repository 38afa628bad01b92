--TEST--
A crash leaves nothing in the page or beside the script, and its report goes to a private folder
--FILE--
<?php
require __DIR__ . '/support/files.php';

/** Crashes a PHP that has started Java, and prints the page and the reports that it left. */
function crash(string $temporary, string $crash, array $environment = []): void
{
    $site = scratch();
    $script = 'chdir($argv[2]); echo "page:"; $load = fn () => php_bw_load_replay($argv[1]); ' . $crash;
    $page = run(
        ['sh', '-c', 'ulimit -c 0; exec "$@" 2>/dev/null', 'sh', ...php(), '-r', $script, fixture('duel.rep'), $site],
        ['TMPDIR' => $temporary] + $environment,
    );
    $folder = glob("$temporary/repasm-crashes-*")[0];
    printf("%s; %d in the site; %d in a folder of mode %o\n", strtr(trim($page), "\n", ' '), count(glob("$site/*")),
        count(glob("$folder/hs_err_pid*.log")), fileperms($folder) & 0777);
}

$fault = 'exec("kill -SEGV " . getmypid()); sleep(60);';
echo "Between calls, after the folder was cleaned away:\n";
crash($temporary = scratch(), '$load(); rmdir(glob(getenv("TMPDIR") . "/repasm-crashes-*")[0]); ' . $fault);

echo "Inside a call, with no signal:\n";
$fatal = '-XX:+UnlockDiagnosticVMOptions -XX:AbortVMOnException=io.stormbridge.repasm.internal.RepAsmFailure';
crash(scratch(), '$load(); php_bw_load_replay("missing.rep");', ['JAVA_TOOL_OPTIONS' => $fatal]);

echo "When others may read the folder:\n";
mkdir($open = scratch() . '/' . basename(glob("$temporary/repasm-crashes-*")[0]));
chmod($open, 0755);
crash(dirname($open), '$load(); php_bw_load_replay("missing.rep");', ['JAVA_TOOL_OPTIONS' => $fatal]);
?>
--EXPECT--
Between calls, after the folder was cleaned away:
page:exit 6; 0 in the site; 1 in a folder of mode 700
Inside a call, with no signal:
page:exit 6; 0 in the site; 1 in a folder of mode 700
When others may read the folder:
page:exit 6; 0 in the site; 0 in a folder of mode 755
