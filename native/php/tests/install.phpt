--TEST--
One command installs the extension, which then needs neither settings nor the place it came from
--FILE--
<?php
require __DIR__ . '/support/files.php';

$top = scratch();
chmod($top, 0700); // A private installation takes any Java, wherever this machine has it.
run(['cp', '-R', project('target/stormbridge'), "$top/unpacked"]);
$install = ["$top/unpacked/lib/php/install", '--prefix', "$top/my prefix", '--ini-dir', "$top/conf.d"];
mkdir("$top/conf.d");
file_put_contents("$top/conf.d/repasm.ini", "extension=/earlier/repasm.so\nrepasm.encoding=utf-8\n");
echo run($install);
echo run([$install[0], '--prefix', '/dev/null/usr', '--ini-dir', "$top/conf.d"]);
run(['rm', '-r', "$top/unpacked"]);

$script = 'echo php_bw_load_replay($argv[1])->Map, "\n";
    var_dump(preg_match("~/my prefix/lib/stormbridge/php/classes-~", file_get_contents("/proc/self/maps")));';
echo run([PHP_BINARY, '-r', $script, fixture('korean.rep')], ['PHP_INI_SCAN_DIR' => "$top/conf.d"]);
?>
--EXPECTF--
Installed %s/my prefix/lib/stormbridge and %s/conf.d/repasm.ini. Reload php-fpm or Apache to use it.
install-php: /dev/null/usr/lib: cannot write there; use sudo, or --prefix and --ini-dir
exit 1
잃어버린 사원
int(1)
