<?php

// What the tests share: their files, and other processes.

declare(strict_types=1);

/** Returns one of the files that PhpFixtures.java writes. */
function fixture(string $name): string
{
    return dirname(__DIR__) . "/fixtures/$name";
}

function project(string $path): string
{
    return getenv('REPASM_PROJECT') . "/$path";
}

function extension(): string
{
    return project('target/stormbridge/lib/php/repasm.so');
}

/** Returns a new folder, which is removed when this process ends. */
function scratch(): string
{
    $folder = sys_get_temp_dir() . '/repasm-' . bin2hex(random_bytes(6));
    mkdir($folder);
    $owner = getmypid();
    register_shutdown_function(fn () => getmypid() === $owner && run(['rm', '-rf', $folder]));
    return $folder;
}

/**
 * Runs a program, and returns all that it printed, followed by its exit status unless that is 0.
 *
 * @param list<string> $command
 * @param array<string, string> $environment
 */
function run(array $command, array $environment = []): string
{
    $process = proc_open($command, [1 => ['pipe', 'w'], 2 => ['redirect', 1]], $pipes, null, $environment + getenv());
    $output = stream_get_contents($pipes[1]);
    $status = proc_close($process);
    return $status === 0 ? $output : "{$output}exit $status\n";
}

/**
 * Returns the command for a PHP that has the extension and these settings.
 *
 * @return list<string>
 */
function php(string ...$settings): array
{
    $options = array_map(fn (string $setting) => "-d$setting", ['extension=' . extension(), ...$settings]);
    return [PHP_BINARY, '-n', ...$options];
}

function show(stdClass $result): void
{
    echo rtrim("$result->ErrorCode " . ($result->ErrorString ?? '')), "\n";
}

function size_of(string $picture): string
{
    [$width, $height, $type] = getimagesize($picture);
    return "{$width}x$height " . image_type_to_mime_type($type);
}

/** Asks until the answer is truthy, for 60 seconds at the most. */
function await(string $what, callable $ask): mixed
{
    for ($deadline = time() + 60; time() < $deadline; usleep(20_000)) {
        if ($answer = $ask()) {
            return $answer;
        }
    }
    throw new RuntimeException("waited in vain for $what");
}

function free_loopback_address(): string
{
    $listener = stream_socket_server('tcp://127.0.0.1:0');
    return stream_socket_get_name($listener, false);
}
