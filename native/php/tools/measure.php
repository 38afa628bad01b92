<?php

// Measures the figures of docs/repasm.md, on target/stormbridge.
// usage: php native/php/tools/measure.php first|warm|fpm REPLAY_FOLDER MAP_FOLDER GAME_FOLDER

declare(strict_types=1);

putenv('REPASM_PROJECT=' . dirname(__DIR__, 3));
require __DIR__ . '/../tests/support/Fpm.php';

const ROUNDS = 21;
const WORKERS = 4;
const REQUESTS = 5000;

/** @return list<string> */
function files(string $folder, string $pattern): array
{
    $all = new RecursiveIteratorIterator(new RecursiveDirectoryIterator($folder, FilesystemIterator::SKIP_DOTS));
    $files = preg_grep($pattern, array_map('realpath', array_keys(iterator_to_array($all))));
    sort($files);
    return $files;
}

/** @param list<float> $values */
function spread(array $values): string
{
    sort($values);
    $at = fn (float $share) => $values[(int) ($share * (count($values) - 1))];
    return sprintf('%.2f (quartiles %.2f to %.2f)', $at(0.5), $at(0.25), $at(0.75));
}

/** Returns the milliseconds that all threads of a process have run, which other programs disturb little. */
function cpu_time(int $pid): float
{
    // The kernel brings a running thread's count up to date only at a tick, or when it sleeps.
    usleep(1);
    $threads = glob("/proc/$pid/task/*/schedstat");
    return array_sum(array_map(fn (string $file) => (int) @file_get_contents($file), $threads)) / 1e6;
}

/** Returns the java program that belongs to the JVM in this process. */
function own_java(string $replay): string
{
    php_bw_load_replay($replay);
    preg_match('~(/\S+)/lib/server/libjvm~', file_get_contents('/proc/self/maps'), $home);
    return "$home[1]/bin/java";
}

/** @return array{float, float} milliseconds on the clock and of CPU */
function time_process(array $command): array
{
    $cpu = fn (array $use) => ($use['ru_utime.tv_sec'] + $use['ru_stime.tv_sec']) * 1e3
        + ($use['ru_utime.tv_usec'] + $use['ru_stime.tv_usec']) / 1e3;
    [$clock, $used] = [hrtime(true), $cpu(getrusage(1))];
    ($output = run($command)) === '' || throw new RuntimeException($output);
    return [(hrtime(true) - $clock) / 1e6, $cpu(getrusage(1)) - $used];
}

/** @return array<string, list<list<string|int>>> each function's arguments, for files that load */
function sound_calls(array $replays, array $maps, string $game): array
{
    $out = scratch() . '/out';
    $calls = [];
    foreach ($replays as $replay) {
        $player = php_bw_load_replay($replay)->Players[0]->Name ?? '';
        if (preg_match('/^[ -~]+$/', $player)) {
            $calls['load_replay'][] = [$replay];
            $calls['get_actions'][] = [$replay, $player];
            $calls['extract_map'][] = [$replay, $out];
            $calls['jpg_from_rep_dim'][] = [$game, $replay, $out, 256];
        }
    }
    $loads = fn (string $map) => php_bw_load_scm($map)->ErrorCode === 0;
    $calls['load_scm'] = array_map(fn (string $map) => [$map], array_values(array_filter($maps, $loads)));
    return $calls;
}

/** A whole PHP process that makes one call, against a whole JVM with an empty main method. */
function first(array $replays, array $maps, string $game): void
{
    $java = own_java($replays[0]);
    $folder = scratch();
    file_put_contents("$folder/Bare.java", 'class Bare { public static void main(String[] unused) {} }');
    run(["{$java}c", "$folder/Bare.java"]);
    foreach (sound_calls($replays, $maps, $game) as $name => $calls) {
        $ratios = [];
        for ($round = 0; $round < ROUNDS; $round++) {
            $arguments = var_export($calls[intdiv($round * count($calls), ROUNDS)], true);
            $bare = time_process([$java, '-cp', $folder, 'Bare']);
            $ours = time_process([...php(), '-r', "exit(php_bw_$name(...$arguments)->ErrorCode);"]);
            $ratios[] = [$ours[0] / $bare[0], $ours[1] / $bare[1], $bare[1]];
        }
        [$clock, $cpu, $bare] = array_map(spread(...), array_map(null, ...$ratios));
        echo "$name: clock ratio $clock, CPU ratio $cpu, bare JVM's CPU ms $bare\n";
    }
}

/** Returns the CPU milliseconds that PHP takes to make and free as many objects as these calls return actions. */
function bare_objects(array $calls): float
{
    $used = 0;
    foreach ($calls as $call) {
        $count = array_sum(array_map(count(...), php_bw_get_actions(...$call)->Actions ?? []));
        $start = cpu_time(getmypid());
        for ($objects = []; $count > 0; $count--) {
            $objects[] = (object) ['Name' => 'Move', 'Time' => $count, 'Params' => ''];
        }
        unset($objects);
        $used += cpu_time(getmypid()) - $start;
    }
    return $used;
}

/** The same calls here and in a JVM with default options, in turns. The first half of the rounds warms both up. */
function warm(array $replays, array $maps, string $game): void
{
    $jar = project('target/stormbridge/lib/stormbridge.jar');
    $command = [own_java($replays[0]), '--enable-native-access=ALL-UNNAMED', '-cp', $jar, __DIR__ . '/JavaCalls.java'];
    $java = proc_open($command, [['pipe', 'r'], ['pipe', 'w']], $pipes, null, ['LC_ALL' => 'C.UTF-8']);
    $pid = proc_get_status($java)['pid'];
    foreach (sound_calls($replays, $maps, $game) as $name => $calls) {
        $lines = implode(array_map(fn (array $call) => implode("\t", [$name, ...$call]) . "\n", $calls));
        $ratios = $times = $floors = [];
        for ($round = -ROUNDS; $round < ROUNDS; $round++) {
            $start = cpu_time($pid);
            fwrite($pipes[0], "$lines\n");
            $successes = (int) fgets($pipes[1]);
            $theirs = cpu_time($pid) - $start;
            $start = cpu_time(getmypid());
            foreach ($calls as $call) {
                $successes -= (int) ("php_bw_$name"(...$call)->ErrorCode === 0);
            }
            $ours = cpu_time(getmypid()) - $start;
            $successes === 0 || throw new RuntimeException("$name: PHP and Java disagree");
            if ($round >= 0) {
                [$ratios[], $times[]] = [$ours / $theirs, $ours / count($calls)];
                if ($name === 'get_actions') {
                    $floors[] = 1 + bare_objects($calls) / $theirs;
                }
            }
        }
        echo "$name: CPU ratio ", spread($ratios), ', ms a call ', spread($times), ', ', count($calls), " files\n";
        if ($floors) {
            echo "  Java's call and bare PHP objects: CPU ratio ", spread($floors), "\n";
        }
    }
}

/** All functions on files drawn at random, one in ten of them cut short or of the wrong kind. */
function fpm(array $replays, array $maps, string $game): void
{
    $folder = scratch();
    $fpm = new Fpm(WORKERS, $folder);
    mt_srand(1);
    $any = fn (array $files) => $files[mt_rand(0, count($files) - 1)];
    $bad = ["$folder/missing", __FILE__, $replays[0], $maps[0]];
    for ($i = 0; $i < 20; $i++) {
        $content = file_get_contents($any([...$replays, ...$maps]));
        file_put_contents($bad[] = "$folder/cut$i", substr($content, 0, mt_rand(0, strlen($content))));
    }
    $players = array_map(fn (string $replay) => php_bw_load_replay($replay)->Players[0]->Name ?? '', $replays);
    $players = array_combine($replays, $players);
    $waiting = $workers = [];
    $errors = 0;
    for ($sent = 0, $done = 0; $done < REQUESTS;) {
        if ($sent < REQUESTS && count($waiting) < WORKERS) {
            [$replay, $map] = mt_rand(0, 9) === 0 ? [$any($bad), $any($bad)] : [$any($replays), $any($maps)];
            $out = "$folder/out" . $sent++ % WORKERS;
            [$call, $arguments] = $sent % 250 === 0 ? ['jpg_from_rep_ratio', [$game, $replay, $out, 1, 1, 40]] : $any([
                ['load_replay', [$replay]],
                ['load_replay', [$replay]],
                ['load_scm', [$map]],
                ['get_actions', [$replay, $players[$replay] ?? '']],
                ['extract_map', [$replay, $out]],
                ['jpg_from_rep_dim', [$game, $replay, $out, 256, 0, 85]],
                ['jpg_from_scm_dim', [$game, $map, $out, 512, 1]],
                ['jpg_from_scm_ratio', [$game, $map, $out, 32]],
            ]);
            $waiting[] = $fpm->send(['call' => $call, 'arguments' => $arguments]);
            continue;
        }
        $answer = $fpm->receive(array_shift($waiting));
        preg_match('/^(\d+) (-?\d+)$/', $answer, $parts) || throw new RuntimeException($answer);
        $errors += (int) ($parts[2] !== '0');
        preg_match('/VmHWM:\s+(\d+).*VmRSS:\s+(\d+)/s', file_get_contents("/proc/$parts[1]/status"), $memory);
        $workers[$parts[1]] = $memory[1] / 1024;
        $resident[] = $memory[2] / 1024;
        if (++$done % 500 === 0) {
            printf("%d requests: resident MB %s, at most %d\n", $done, spread($resident), max($resident));
            $resident = [];
        }
    }
    printf("%d errors; %d workers, %d lost; peak in a call %d MB\n", $errors, count($workers), $fpm->workersLost(), max($workers));
}

if ($argc !== 5 || !in_array($argv[1], ['first', 'warm', 'fpm'], true)) {
    fwrite(STDERR, "usage: php measure.php first|warm|fpm REPLAY_FOLDER MAP_FOLDER GAME_FOLDER\n");
    exit(2);
}
if (!extension_loaded('RepASM')) {
    exit(proc_close(proc_open([...php('memory_limit=1G'), ...$argv], [], $pipes)));
}
$argv[1](files($argv[2], '/\.rep$/i'), files($argv[3], '/\.sc[mx]$/i'), $argv[4]);
