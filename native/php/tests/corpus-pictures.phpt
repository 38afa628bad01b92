--TEST--
The jpg functions draw pictures of the sizes that the original drew
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/repasm/errors.jsonl')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--INI--
memory_limit=512M
--FILE--
<?php
require __DIR__ . '/support/Golden.php';

$out = scratch() . '/out.jpg';
Golden::each('jpg', function (Golden $golden, stdClass $line) use ($out) {
    $path = corpus((str_contains($line->function, '_rep_') ? 'replays' : 'maps') . "/$line->file");
    $ours = ($line->function)(fixture('corpus-game'), $path, $out, ...$line->args);
    $verdict = $golden->judge($ours, ['{file}' => $path]);
    $wrongSize = $verdict === 'same' && isset($line->width) && size_of($out) !== "{$line->width}x$line->height image/jpeg";
    return $wrongSize ? $golden->fault(size_of($out)) : $verdict;
});
?>
--EXPECT--
jpg: 9 answered where the original crashed
jpg: 16 read where the original refused
jpg: 2 refused for the real cause
jpg: 186 same
