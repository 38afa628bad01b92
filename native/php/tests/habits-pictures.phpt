--TEST--
Known sites draw from the installation folder, with six arguments, over one file
--FILE--
<?php
require __DIR__ . '/support/files.php';

$game = scratch();
copy(fixture('game/stardat.mpq'), "$game/StarDat.mpq");
copy(fixture('game/broodat.mpq'), "$game/BrooDat.mpq");
$replay = fixture('duel.rep');
$out = scratch() . '/minimap.jpg';

foreach ([[192, 85], [256, 50]] as [$size, $jpegQuality]) {
    show(php_bw_jpg_from_rep_dim($game, $replay, $out, $size, REPASM_LOW_QUALITY, $jpegQuality));
    echo size_of($out), "\n";
}
show(php_bw_jpg_from_rep_ratio($game, $replay, $out, 1, REPASM_HIGH_QUALITY, 40));
echo size_of($out), "\n";

echo "jpeg_quality 40 is libjpeg's 50, whose first quantiser is 16; the default is 100, where it is 1:\n";
$quantiser = fn () => ord(strstr(file_get_contents($out), "\xFF\xDB")[5]);
echo $quantiser(), "\n";
php_bw_jpg_from_rep_dim($game, $replay, $out, 64);
echo $quantiser(), "\n";
?>
--EXPECT--
0
192x192 image/jpeg
0
256x256 image/jpeg
0
2048x2048 image/jpeg
jpeg_quality 40 is libjpeg's 50, whose first quantiser is 16; the default is 100, where it is 1:
16
1
