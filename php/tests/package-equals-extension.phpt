--TEST--
Results, errors, explanations and written files are the extension's, byte for byte
--SKIPIF--
<?php if (!is_file(__DIR__ . '/fixtures/of-extension.txt')) die('skip needs the extension'); ?>
--FILE--
<?php
require __DIR__ . '/support/package.php';

$expected = explode("\n", file_get_contents(fixture('of-extension.txt')));
$ours = explode("\n", php_with_package([__DIR__ . '/support/results.php', fixture('')]));
foreach (array_slice(array_diff_assoc($expected, $ours), 0, 20, true) as $number => $line) {
    echo "extension: $line\npackage:   ", $ours[$number] ?? '', "\n";
}
var_dump(count($ours) === count($expected), count($ours) > 300);
?>
--EXPECT--
bool(true)
bool(true)
