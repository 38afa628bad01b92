<?php

// Measures the figures of docs/php.md: a warm call through the service on loopback, against the same call in the
// extension. Both come from target/stormbridge.
// usage: php php/tools/measure.php REPLAY_FOLDER MAP_FOLDER

declare(strict_types=1);

// Composer copies this file into sites, where a web server must not run it.
PHP_SAPI === 'cli' || exit;

const WARMING_CALLS = 5000;
const ROUNDS = 15;
const MOST_FILES = 20;

/** @return list<string> files from all over the folder */
function files(string $folder, string $pattern): array
{
    $all = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS));
    $files = preg_grep($pattern, array_keys(iterator_to_array($all)));
    sort($files);
    return array_column(array_chunk($files, (int) ceil(count($files) / MOST_FILES)), 0);
}

/**
 * Returns the milliseconds that these processes have run, apart from Java's compiler threads.
 *
 * @param list<int> $processes
 */
function cpu_time(array $processes): float
{
    $threads = glob('/proc/{' . implode(',', $processes) . '}/task/*', GLOB_BRACE);
    $works = fn (string $task) => !strpos((string) @file_get_contents("$task/comm"), 'Compiler');
    $working = array_filter($threads, $works);
    return array_sum(array_map(fn (string $task) => (int) @file_get_contents("$task/schedstat"), $working)) / 1e6;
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
function start_side(string $option, ?int &$id): callable
{
    $process = proc_open([PHP_BINARY, '-n', $option, __FILE__, '--side'], [['pipe', 'r'], ['pipe', 'w']], $pipes);
    $id = proc_get_status($process)['pid'];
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
$sides = [start_side("-dextension=$built/lib/php/repasm.so", $ofExtension), start_side('-q', $ofPackage)];
$processes = [[$ofExtension], [$ofPackage, proc_get_status($service)['pid']]];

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

for ($call = 0; $call < WARMING_CALLS; $call++) {
    $sides[0]('php_bw_load_replay', [dirname(__DIR__, 2) . '/examples/sample.rep']);
    $sides[1]('php_bw_load_replay', [dirname(__DIR__, 2) . '/examples/sample.rep']);
}

foreach ($calls as $function => $all) {
    $elapsed = $cpu = [];
    for ($round = 0; $round < ROUNDS; $round++) {
        foreach ($round % 2 ? [0, 1] : [1, 0] as $side) {
            $before = cpu_time($processes[$side]);
            foreach ($all as $file => $arguments) {
                [$elapsed[$side][$file][], $player] = $sides[$side]($function, $arguments);
                if ($player === null) {
                    throw new RuntimeException("$function failed on " . implode(' ', $arguments));
                }
            }
            $cpu[$side][] = (cpu_time($processes[$side]) - $before) / count($all);
        }
    }
    // The fastest round is the one that other programs disturbed least.
    $fastest = fn (int $side) => array_sum(array_map('min', $elapsed[$side])) / count($all);
    vprintf("%-24s %2d files, extension and service: elapsed %5.2f and %5.2f ms, CPU %5.2f and %5.2f ms\n", [
        $function, count($all), $fastest(0), $fastest(1), min($cpu[0]), min($cpu[1]),
    ]);
}
unlink($out);
