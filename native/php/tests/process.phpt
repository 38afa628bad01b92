--TEST--
The JVM leaves PHP's signals, locale and environment alone
--SKIPIF--
<?php if (!extension_loaded('pcntl')) die('skip needs pcntl'); ?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

$signals = [SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGUSR1, SIGUSR2];
pcntl_async_signals(true);
foreach ($signals as $signal) {
    pcntl_signal($signal, function (int $signal) use (&$caught): void {
        $caught[] = $signal;
    });
}
$before = [setlocale(LC_ALL, '0'), getenv()];
show(php_bw_load_replay(fixture('duel.rep')));
var_dump([setlocale(LC_ALL, '0'), getenv()] === $before);

foreach ($signals as $index => $signal) {
    run(['sh', '-c', "kill -$signal " . getmypid()]);
    await("signal $signal", function () use (&$caught, $index) {
        return isset($caught[$index]);
    });
}
var_dump($caught === $signals);

echo "Only PHP's thread takes the signal of max_execution_time:\n";
$open = [];
foreach (glob('/proc/self/task/*') as $task) {
    preg_match('/^SigBlk:\s+\w{8}(\w{8})/m', (string) @file_get_contents("$task/status"), $mask);
    if ($mask && (hexdec($mask[1]) & 1 << SIGPROF - 1) === 0) {
        $open[] = (int) basename($task);
    }
}
var_dump($open === [getmypid()]);
?>
--EXPECT--
0 OK
bool(true)
bool(true)
Only PHP's thread takes the signal of max_execution_time:
bool(true)
