--TEST--
extract_map writes the scenario that the original wrote, and StormLib reads it
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/repasm/errors.jsonl')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--INI--
memory_limit=512M
--FILE--
<?php
require __DIR__ . '/support/Golden.php';

$folder = scratch();
ini_set('repasm.engine', 'stormlib');
$written = [];
Golden::each('extract_map', function (Golden $golden, stdClass $line) use ($folder, &$written) {
    $map = "$folder/" . count($written) . '.scm';
    $verdict = $golden->judge(php_bw_extract_map(corpus("replays/$line->file"), $map));
    if (!isset($line->chk_sha256)) {
        return $verdict;
    }
    $written[$map] = $line->chk_sha256;
    $fault = Golden::difference('', $line->load_scm, php_bw_load_scm($map));
    return $fault && $line->load_scm->ErrorCode === 0 ? $golden->fault($fault) : $verdict;
});

$stormbridge = project('target/stormbridge/bin/stormbridge');
$read = [];
foreach (explode("\n", trim(run([$stormbridge, 'mpq', 'manifest', '--engine', 'stormlib', ...array_keys($written)]))) as $json) {
    $archive = json_decode($json);
    $read[$archive->file] = array_column($archive->entries, 'sha256', 'name')['staredit\scenario.chk'];
}
var_dump(array_diff_assoc($written, $read));
?>
--EXPECT--
extract_map: 2 read where the original refused
extract_map: 13 same
array(0) {
}
