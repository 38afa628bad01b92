--TEST--
load_replay and load_scm give the answers that were recorded from the original
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/repasm/errors.jsonl')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--INI--
memory_limit=512M
--FILE--
<?php
require __DIR__ . '/support/Golden.php';

$lists = [
    ['load_replay', 'replays', php_bw_load_replay(...)],
    ['made_load_replay', 'repasm/made', php_bw_load_replay(...)],
    ['load_scm', 'maps', php_bw_load_scm(...)],
];
foreach ($lists as [$list, $folder, $load]) {
    Golden::each($list, function (Golden $golden, stdClass $line) use ($folder, $load) {
        $path = corpus("$folder/$line->file");
        return $golden->judge($load($path), ['{file}' => $path]);
    });
}
?>
--EXPECT--
load_replay: 92 read where the original refused
load_replay: 3 refused for the real cause
load_replay: 98 same
made_load_replay: 1 answered where the original crashed
made_load_replay: 3 read where the original refused
made_load_replay: 55 same
load_scm: 3 answered where the original crashed
load_scm: 28 read where the original refused
load_scm: 1 refused for the real cause
load_scm: 48 same
