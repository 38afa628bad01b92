--TEST--
The five examples in RepASM 3's manual run with only their paths changed
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/../peers/repasm-3x-api.txt')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

$manual = file_get_contents(getenv('STORMBRIDGE_CORPUS') . '/../peers/repasm-3x-api.txt');
preg_match_all('/<\?php(.*?)\?>/s', strstr($manual, "\nExamples"), $examples);
$out = scratch() . '/test.jpg';
$paths = [
    '/"[^"]*\.rep"/' => fixture('duel.rep'),
    '/"[^"]*\.scm"/' => fixture('map.scm'),
    '/"[^"]*img.{1,2}test\.jpg"/' => $out,
    '/"[^"]*Star[cC]raft"/' => fixture('game'),
];
foreach ($examples[1] as $example) {
    eval(preg_replace(array_keys($paths), array_map(fn (string $path) => var_export($path, true), $paths), $example));
    echo is_file($out) ? ' ' . size_of($out) : '', "\n";
}
?>
--EXPECT--
Game played on Twin <Lakes><br>Duration : 600<br>Players info : <br>Ann : Terran, 0APM.<br>Bob : Zerg, 0APM.<br>Watcher : Protoss, 0APM.<br>
<img src="test.jpg" /> 256x256 image/jpeg
<img src="test.jpg" /> 128x128 image/jpeg
<img src="test.jpg" /> 2048x2048 image/jpeg
<img src="test.jpg" /> 1024x1024 image/jpeg
