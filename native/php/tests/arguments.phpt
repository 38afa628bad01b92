--TEST--
Arguments are typed and named by the stub, and coerced as PHP does
--FILE--
<?php
require __DIR__ . '/support/files.php';

$stub = sha1_file(project('native/php/src/repasm.stub.php'));
var_dump(str_contains(file_get_contents(project('native/php/src/repasm_arginfo.h')), "Stub hash: $stub"));

$out = scratch() . '/out.jpg';
show(php_bw_jpg_from_scm_ratio('', fixture('map.scm'), $out, '8'));
echo size_of($out), "\n";
show(php_bw_jpg_from_scm_dim('', fixture('map.scm'), $out, PHP_INT_MAX, rendering_mode: RENDER_NOTHING));
echo size_of($out), "\n";

$wrong = [
    fn () => php_bw_load_replay(),
    fn () => php_bw_get_actions('a.rep', 'Ann', 'all'),
    fn () => php_bw_load_replay(fixture('duel.rep') . "\0.txt"),
    fn () => php_bw_extract_map(fixture('duel.rep'), "$out\0.scm"),
    fn () => php_bw_jpg_from_rep_dim("\0", fixture('duel.rep'), $out, 64),
];
foreach ($wrong as $call) {
    try {
        $call();
    } catch (Error $error) {
        echo $error::class, ': ', $error->getMessage(), "\n";
    }
}
?>
--EXPECT--
bool(true)
0
256x256 image/jpeg
0
2048x2048 image/jpeg
ArgumentCountError: php_bw_load_replay() expects exactly 1 argument, 0 given
TypeError: php_bw_get_actions(): Argument #3 ($action_type) must be of type int, string given
ValueError: php_bw_load_replay(): Argument #1 ($path) must not contain any null bytes
ValueError: php_bw_extract_map(): Argument #2 ($output_path) must not contain any null bytes
ValueError: php_bw_jpg_from_rep_dim(): Argument #1 ($mpq_dir) must not contain any null bytes
