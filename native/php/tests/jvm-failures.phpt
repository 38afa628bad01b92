--TEST--
A JVM that is missing, cannot start or runs out of heap gives an error, and PHP goes on
--FILE--
<?php
require __DIR__ . '/support/files.php';

$script = 'foreach ([$argv[1], $argv[2]] as $replay) {
    $result = php_bw_jpg_from_rep_ratio("", $replay, $argv[3], 16);
    echo $result->ErrorString ?? "drawn", "\n";
}';
$arguments = ['-r', $script, fixture('heavy.rep'), fixture('duel.rep'), scratch() . '/out.jpg'];
foreach (['java_home=/nowhere', 'heap_size=1K', 'heap_size=much', 'heap_size=32M'] as $setting) {
    echo run([...php("repasm.$setting"), ...$arguments]);
}

$alone = scratch();
copy(extension(), "$alone/repasm.so");
echo run([PHP_BINARY, '-n', "-dextension=$alone/repasm.so", ...$arguments]);
?>
--EXPECTF--
No Java 17 or later in /nowhere; correct repasm.java_home
No Java 17 or later in /nowhere; correct repasm.java_home
Java cannot start with repasm.heap_size=1K: %s
Java cannot start with repasm.heap_size=1K: %s
Java cannot start with repasm.heap_size=much: Invalid maximum heap size%s
Java cannot start with repasm.heap_size=much: Invalid maximum heap size%s
Java is out of memory; raise repasm.heap_size
drawn
repasm.so was copied to %s without its jars; install it with install-php
repasm.so was copied to %s without its jars; install it with install-php
