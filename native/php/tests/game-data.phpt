--TEST--
Game data is kept between calls, and read again when its files change
--FILE--
<?php
require __DIR__ . '/support/files.php';

$game = scratch();
$draw = function () use ($game): string {
    show(php_bw_jpg_from_scm_dim($game, fixture('map.scm'), "$game/out.jpg", 64));
    return md5_file("$game/out.jpg");
};
$install = fn (string $from) => run(['cp', fixture("$from/stardat.mpq"), fixture("$from/broodat.mpq"), $game]);

$install('game');
$first = $draw();

// Zeros of the same size and time could not be read, so this picture is drawn from what was kept.
foreach (glob("$game/*.mpq") as $archive) {
    run(['touch', '-r', $archive, "$game/time"]);
    file_put_contents($archive, str_repeat("\0", filesize($archive)));
    run(['touch', '-r', "$game/time", $archive]);
}
var_dump($draw() === $first);

$install('patched-game');
var_dump($draw() === $first);
unlink("$game/stardat.mpq");
$draw();
?>
--EXPECTF--
0
0
bool(true)
0
bool(false)
-1 Unable to load file %s/stardat.mpq
