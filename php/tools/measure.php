<?php

// Measures the figures of docs/php.md: a warm call through the service on loopback, against the same call in the
// extension. Both come from target/stormbridge.
// usage: php php/tools/measure.php REPLAY_FOLDER MAP_FOLDER

declare(strict_types=1);

// Composer copies this file into sites, where a web server must not run it.
PHP_SAPI === 'cli' || exit;

const WARMING_ROUNDS = 8;
const ROUNDS = 9;
const MOST_FILES = 60;

/** @return list<string> files from all over the folder */
function files(string $folder, string $pattern): array
{
    $all = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS));
    $files = preg_grep($pattern, array_keys(iterator_to_array($all)));
    sort($files);
    return array_column(array_chunk($files, (int) ceil(count($files) / MOST_FILES)), 0);
}

/** @param list<float> $values */
function quantile(array $values, float $share): float
{
    sort($values);
    return $values[(int) ($share * (count($values) - 1))];
}

/** Makes each call that comes on the standard input, and answers with its milliseconds and its result's first player. */
function serve_calls(): void
{
    require __DIR__ . '/../repasm.php';
    while ($line = fgets(STDIN)) {
        [$function, $arguments] = unserialize(base64_decode($line));
        $start = hrtime(true);
        $result = $function(...$arguments);
        $milliseconds = (hrtime(true) - $start) / 1e6;
        $player = stormbridge_last_error() === null ? $result->Players[0]->Name ?? '' : null;
        echo base64_encode(serialize([$milliseconds, $player])), "\n";
        unset($result);
    }
}

/** Starts a PHP with one option, and returns a function that makes a call in it. The name is null after a failure. */
function start_side(string $option): callable
{
    $process = proc_open([PHP_BINARY, '-n', $option, __FILE__, '--side'], [['pipe', 'r'], ['pipe', 'w']], $pipes);
    return function (string $function, array $arguments) use ($process, $pipes): array {
        fwrite($pipes[0], base64_encode(serialize([$function, $arguments])) . "\n");
        return unserialize(base64_decode(fgets($pipes[1])));
    };
}

if ($argv[1] === '--side') {
    serve_calls();
    exit;
}

$built = dirname(__DIR__, 2) . '/target/stormbridge';
$service = proc_open(["$built/bin/stormbridge", 'serve', '--port', '0'], [1 => ['pipe', 'w']], $pipes);
register_shutdown_function('proc_terminate', $service);
putenv('STORMBRIDGE_URL=' . strstr(trim(fgets($pipes[1])), 'http://'));
$sides = [start_side("-dextension=$built/lib/php/repasm.so"), start_side('-q')];

$out = tempnam(sys_get_temp_dir(), 'measure');
$calls = [];
foreach (files($argv[1], '/\.rep$/') as $replay) {
    [, $player] = $sides[0]('php_bw_load_replay', [$replay]);
    if ($player !== null) {
        $calls['php_bw_load_replay'][] = $calls['stormbridge_replay'][] = [$replay];
        $calls['php_bw_get_actions'][] = [$replay, $player];
        $calls['php_bw_extract_map'][] = [$replay, $out];
        $calls['php_bw_jpg_from_rep_dim'][] = ['', $replay, $out, 256];
    }
}
foreach (files($argv[2], '/\.sc[mx]$/') as $map) {
    if ($sides[0]('php_bw_load_scm', [$map])[1] !== null) {
        $calls['php_bw_load_scm'][] = [$map];
    }
}

foreach ($calls as $function => $all) {
    $times = [];
    for ($round = -WARMING_ROUNDS; $round < ROUNDS; $round++) {
        foreach ($all as $file => $arguments) {
            foreach ($round % 2 ? [0, 1] : [1, 0] as $side) {
                [$times[$side][$file][$round], $player] = $sides[$side]($function, $arguments);
                if ($player === null) {
                    throw new RuntimeException("$function failed on " . implode(' ', $arguments));
                }
            }
        }
    }
    $typical = fn (array $rounds) => quantile(array_slice($rounds, WARMING_ROUNDS), 0.5);
    [$extension, $package] = [array_map($typical, $times[0]), array_map($typical, $times[1])];
    $more = array_map(fn (float $ours, float $theirs) => $ours - $theirs, $package, $extension);
    vprintf("%-24s %2d files  extension %5.2f ms  service %5.2f ms  more %+.2f ms (quartiles %+.2f to %+.2f)\n", [
        $function, count($all), quantile($extension, 0.5), quantile($package, 0.5),
        quantile($more, 0.5), quantile($more, 0.25), quantile($more, 0.75),
    ]);
}
unlink($out);
