--TEST--
phpinfo() shows Stormbridge's version and the Java in use, or why there is none
--FILE--
<?php
require __DIR__ . '/support/files.php';

php_bw_load_replay(fixture('duel.rep'));
ob_start();
phpinfo(INFO_MODULES);
preg_match('/^Stormbridge version => (.*)\nJava => (\S+) in (.*) \(running\)$/m', ob_get_clean(), $rows);
[, $version, $release, $home] = $rows;
var_dump(is_file(dirname(extension(), 2) . "/broodwar-$version.jar"));
var_dump(str_contains(file_get_contents("$home/release"), "JAVA_VERSION=\"$release\""));
var_dump(str_contains(file_get_contents('/proc/self/maps'), realpath("$home/lib/server/libjvm.so")));

echo implode(preg_grep('/^Java/', explode("\n", run([...php('repasm.java_home=/nowhere'), '--ri', 'repasm']))));
?>
--EXPECT--
bool(true)
bool(true)
bool(true)
Java => No Java 17 or later in /nowhere; correct repasm.java_home
