--TEST--
Where executable memory is denied, a call names the setting and the package, and PHP goes on
--SKIPIF--
<?php
require __DIR__ . '/support/files.php';
$deny = fixture('deny-executable-memory');
run(['cc', '-o', $deny, __DIR__ . '/support/deny-executable-memory.c']);
if (run([$deny, 'true']) === "exit 77\n") die('skip needs Linux 6.3');
?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

$script = 'foreach ([1, 2] as $call) { $result = php_bw_load_replay($argv[1]); echo "$result->ErrorCode $result->ErrorString\n"; }';
echo run([fixture('deny-executable-memory'), ...php(), '-r', $script, fixture('duel.rep')]);
?>
--EXPECTF--
-1 Java cannot start, because this process is denied executable memory;%sMemoryDenyWriteExecute%shttpd_execmem%sstormbridge/repasm%s
-1 Java cannot start, because this process is denied executable memory;%s
