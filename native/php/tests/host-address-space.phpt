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
?>
--EXPECTF--
drawn
%dM (reduced to fit ulimit -v)
drawn
64m
Java cannot start, because this process may map only 450 MB and needs %d MB; raise ulimit -v %s
no heap
