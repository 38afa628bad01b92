--TEST--
Bad arguments give the errors that were recorded from the original
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/repasm/errors.jsonl')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--INI--
memory_limit=512M
--FILE--
<?php
require __DIR__ . '/support/Golden.php';

function placeholders(stdClass $inputs): array
{
    chdir(scratch());
    $replay = file_get_contents(corpus("replays/$inputs->replay"));
    $map = file_get_contents(corpus("maps/$inputs->map"));
    $contents = [
        'replay' => $replay,
        'map' => $map,
        'empty' => '',
        'text' => str_repeat("Some text\n", 124),
        'replay_first_16' => substr($replay, 0, 16),
        'replay_first_100' => substr($replay, 0, 100),
        'replay_minus_1000' => substr($replay, 0, -1000),
        'map_first_half' => substr($map, 0, intdiv(strlen($map), 2)),
        'mpq_without_chk' => file_get_contents(fixture('other.mpq')),
    ];
    [$brood, $star] = [fixture('corpus-game/broodat.mpq'), fixture('corpus-game/stardat.mpq')];
    $folders = [
        'dir' => [],
        'mpq_dir' => ['broodat.mpq' => $brood, 'stardat.mpq' => $star],
        'mpq_dir_broodat_only' => ['broodat.mpq' => $brood],
        'mpq_dir_mixed_case' => ['BrooDat.mpq' => $brood, 'StarDat.mpq' => $star],
        'mpq_dir_no_graphics' => ['broodat.mpq' => '../map', 'stardat.mpq' => '../map'],
    ];
    array_walk($contents, fn (string $content, string $name) => file_put_contents($name, $content));
    foreach ($folders as $folder => $links) {
        mkdir($folder);
        array_walk($links, fn (string $target, string $name) => symlink($target, "$folder/$name"));
    }
    $paths = ['{missing}' => 'missing', '{out}' => 'out', '{out_in_missing_dir}' => 'missing/out'];
    foreach (array_keys($contents + $folders) as $name) {
        $paths["{{$name}}"] = $name;
    }
    return $paths;
}

Golden::each('errors', function (Golden $golden, stdClass $line) use (&$paths) {
    $paths ??= placeholders($line->inputs);
    $ours = ($line->function)(...array_map(fn ($value) => $paths[$value] ?? $value, $line->args));
    $verdict = $golden->judge($ours, $paths);
    if (in_array('{replay_minus_1000}', $line->args, true) && $ours->ErrorCode !== 0) {
        return 'refused as cut short';
    }
    if ($verdict === 'read where the original refused') {
        return in_array($line->args[0], ['', '{mpq_dir_mixed_case}'], true) ? $verdict : $golden->fault('accepted');
    }
    $wrongSize = $verdict === 'same' && isset($line->width) && size_of('out') !== "{$line->width}x$line->height image/jpeg";
    return $wrongSize ? $golden->fault(size_of('out')) : $verdict;
});
?>
--EXPECT--
errors: 4 read where the original refused
errors: 3 refused as cut short
errors: 86 same
errors: 4 unstable in the original
