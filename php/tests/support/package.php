<?php

// What the package's own tests share. These tests run on PHP 7.4 too, which the extension's files.php does not.

declare(strict_types=1);

function fixture(string $name): string
{
    return dirname(__DIR__) . "/fixtures/$name";
}

/** Changes to a new folder, which lasts until the next run of the tests. */
function enter_new_folder(): void
{
    mkdir($folder = dirname(__DIR__) . '/folder-' . bin2hex(random_bytes(6)));
    chdir($folder);
}

function show(stdClass $result): void
{
    echo rtrim("$result->ErrorCode " . ($result->ErrorString ?? '')), "\n";
}

/** Prints the failure of a stormbridge_* function, with the name of its code. */
function show_failure(callable $call): void
{
    try {
        $call();
        echo "no exception\n";
    } catch (StormbridgeException $failure) {
        $names = array_flip((new ReflectionClass($failure))->getConstants());
        echo $names[$failure->getCode()], " {$failure->getMessage()}\n";
    }
}

/**
 * Runs a PHP that has the package, and returns all that it printed.
 *
 * @param list<string> $arguments
 */
function php_with_package(array $arguments): string
{
    $command = [PHP_BINARY, '-n', '-dauto_prepend_file=' . ini_get('auto_prepend_file'), ...$arguments];
    $process = proc_open($command, [1 => ['pipe', 'w'], 2 => ['redirect', 1]], $pipes);
    $output = stream_get_contents($pipes[1]);
    proc_close($process);
    return $output;
}

/**
 * Runs some code in a PHP that has the package and these settings, and prints what it printed.
 *
 * @param list<string> $settings
 */
function run_script(string $code, array $settings = []): void
{
    file_put_contents('script.php', '<?php require ' . var_export(__FILE__, true) . "; $code");
    echo php_with_package([...preg_replace('/^/', '-d', $settings), 'script.php']);
}
