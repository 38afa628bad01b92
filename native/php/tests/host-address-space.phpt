--TEST--
Under ulimit -v the heap shrinks to fit, and too low a limit is an error
--FILE--
<?php
require __DIR__ . '/support/files.php';

$script = '$result = php_bw_jpg_from_rep_ratio("", $argv[1], $argv[2], 1);
    echo $result->ErrorString ?? "drawn", "\n";
    $roomForPhp = str_repeat("x", 100 << 20);
    ob_start();
    (new ReflectionExtension("repasm"))->info();
    echo preg_match("/Java heap => (.*)/", ob_get_clean(), $row) ? $row[1] : "no heap", "\n";';
$arguments = ['-r', $script, fixture('duel.rep'), scratch() . '/out.jpg'];
$under = fn (string $limits, string ...$settings) =>
    run(['sh', '-c', "$limits && exec \"\$@\"", 'sh', ...php(...$settings), ...$arguments]);

echo $under('ulimit -v 1048576');
echo $under('ulimit -v 1048576 && ulimit -s "$(ulimit -Hs)"', 'repasm.heap_size=64m');
echo $under('ulimit -v 460800');

echo "A script that takes the rest gets an error, until it lets go:\n";
$script = 'php_bw_load_replay($argv[1]);
    do {
        $kept[] = str_repeat("x", 8 << 20);
    } while (($result = php_bw_load_replay($argv[1]))->ErrorCode === 0);
    $kept = null;
    echo $result->ErrorString, "\n", php_bw_load_replay($argv[1])->ErrorString;';
echo run(['sh', '-c', 'ulimit -v 700000 && exec "$@"', 'sh', ...php('memory_limit=-1'), '-r', $script, fixture('duel.rep')]);
?>
--EXPECTF--
drawn
%dM (reduced to fit ulimit -v)
drawn
64m
Java cannot start, because this process may map only 450 MB and needs %d MB; raise ulimit -v %s
no heap
A script that takes the rest gets an error, until it lets go:
The script has used up the address space that Java needs; raise ulimit -v
OK
