--TEST--
Calls work from a Fiber, and PHP keeps the depth of its own stack
--FILE--
<?php
require __DIR__ . '/support/files.php';

$load = fn () => show(php_bw_load_replay(fixture('duel.rep')));
(new Fiber($load))->start();
$load();
(new Fiber($load))->start();

// array_map recurses in C, here through some 3 MB; Java's usual stack has 1.
function descend(int $depth, callable $bottom): void
{
    $depth === 0 ? $bottom() : array_map(fn () => descend($depth - 1, $bottom), [0]);
}
descend(6000, $load);
?>
--EXPECT--
0 OK
0 OK
0 OK
0 OK
