--TEST--
stormbridge_render returns the command line's picture, and takes its options
--FILE--
<?php
require __DIR__ . '/support/files.php';

$out = scratch() . '/out.png';
run([project('target/stormbridge/bin/stormbridge'), 'render', fixture('duel.rep'), '-o', $out, '--size=96', '--markers',
    '--game-data=' . fixture('game')]);
$options = ['size' => 96, 'markers' => true, 'format' => 'png', 'game_data' => fixture('game'), 'quality' => null];
$picture = stormbridge_render(fixture('duel.rep'), $options);
var_dump($picture === file_get_contents($out));
var_dump($picture === stormbridge_render_from_string(file_get_contents(fixture('duel.rep')), $options));
var_dump($picture === stormbridge_render(fixture('duel.rep'), ['game_data' => ''] + $options));
var_dump($picture === stormbridge_render(fixture('duel.rep'), ['markers' => false] + $options));

$overlaid = stormbridge_render(fixture('duel.rep'), ['overlays' => ['bases', 'height']] + $options);
var_dump($overlaid === stormbridge_render(fixture('duel.rep'), ['overlays' => 'bases,height'] + $options));
var_dump($overlaid === $picture);
var_dump($picture === stormbridge_render(fixture('duel.rep'), ['overlays' => []] + $options));

foreach ([[], ['ratio' => '16'], ['width' => 80, 'height' => 40, 'fit' => 'cover']] as $options) {
    file_put_contents($out, stormbridge_render(fixture('map.scm'), $options));
    echo size_of($out), "\n";
}
?>
--EXPECT--
bool(true)
bool(true)
bool(false)
bool(false)
bool(true)
bool(false)
bool(true)
1024x1024 image/jpeg
128x128 image/jpeg
80x40 image/jpeg
