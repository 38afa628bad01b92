<?php

// Prints one line for each of many calls, with all that a script can see of the result. The extension and the package
// must print the same. Each further folder of replays and maps adds calls.
// usage: php results.php FIXTURES [FOLDER...]

declare(strict_types=1);

// Composer copies this file into sites, where a web server must not run it.
PHP_SAPI === 'cli' || exit;

/** @param mixed ...$arguments */
function print_call(string $function, ...$arguments): void
{
    try {
        $result = serialize($function(...$arguments));
    } catch (StormbridgeException $failure) {
        $result = "exception {$failure->getCode()} {$failure->getMessage()}";
    }
    $shown = array_map(fn ($value) => is_string($value) ? substr($value, -40) : json_encode($value), $arguments);
    $line = "$function(" . implode(', ', $shown) . ') ' . (strlen($result) > 400 ? md5($result) : $result);
    if (is_file('out')) {
        $line .= ' wrote ' . md5_file('out');
        unlink('out');
    }
    echo addcslashes("$line | " . stormbridge_last_error(), "\0..\37\177..\377"), "\n";
}

function print_old_calls(string $file, string $game): void
{
    print_call('php_bw_load_replay', $file);
    print_call('php_bw_load_scm', $file);
    $player = php_bw_load_replay($file)->Players[0]->Name ?? 'Nobody';
    print_call('php_bw_get_actions', $file, $player);
    print_call('php_bw_get_actions', $file, $player, REPASM_APM, PHP_INT_MAX);
    print_call('php_bw_extract_map', $file, 'out');
    print_call('php_bw_jpg_from_rep_dim', $game, $file, 'out', 48, REPASM_HIGH_QUALITY, 50);
    print_call('php_bw_jpg_from_scm_ratio', '', $file, 'out', 64);
}

function print_new_calls(string $file, string $game): void
{
    print_call('stormbridge_replay', $file, ['chat', 'apm', 'build-orders']);
    print_call('stormbridge_replay', $file, ['partial']);
    print_call('stormbridge_map', $file);
    print_call('stormbridge_render', $file, ['size' => 48, 'format' => 'png', 'game_data' => $game]);
}

function change_setting(string $name, string $value): void
{
    extension_loaded('repasm') ? ini_set("repasm.$name", $value) : putenv(strtoupper("repasm_$name=") . $value);
}

// Both runs work in the same folder, since some messages name it.
[, $fixtures] = $argv;
$game = $argc > 2 ? '../corpus-game' : '../game';
is_dir("$fixtures/odd") || mkdir("$fixtures/odd");
chdir("$fixtures/odd");
$replay = file_get_contents('../duel.rep');
$odd = ['empty' => '', 'cut.rep' => substr($replay, 0, -40), 'head.rep' => substr($replay, 0, 100), '지도' => 'text'];
$odd += ["caf\xE9\n\u{202E}" => 'text', 'cut.scm' => substr(file_get_contents('../map.scm'), 0, 200)];
array_map('file_put_contents', array_keys($odd), $odd);

$files = ['../duel.rep', '../korean.rep', '../teams.rep', '../map.scm', '../other.mpq', ...array_keys($odd)];
array_push($files, '', '.', 'missing', "없음\xFF\t\u{85}\u{2066}", 'empty/below', str_repeat('long', 70), 'php://stdin');
foreach (array_slice($argv, 2) as $folder) {
    array_push($files, ...glob("$folder/*/*.{rep,scm,scx,chk}", GLOB_BRACE));
}
foreach ($files as $file) {
    print_old_calls($file, $game);
    print_new_calls($file, $game);
}

foreach (['missing/out', '.', '', 'empty/out', "없음/\xFF"] as $output) {
    print_call('php_bw_extract_map', '../duel.rep', $output);
    print_call('php_bw_jpg_from_scm_dim', '', '../map.scm', $output, 32);
}
foreach (['missing', '.', 'empty'] as $folder) {
    print_call('php_bw_jpg_from_scm_dim', $folder, '../map.scm', 'out', 32);
    print_call('php_bw_jpg_from_scm_dim', $folder, 'empty', 'out', 32);
    print_call('stormbridge_render', '../map.scm', ['game_data' => $folder]);
}
foreach ([['nothing'], [7], ['a' => 'chat']] as $include) {
    print_call('stormbridge_replay_from_string', $replay, $include);
    print_call('stormbridge_map_from_string', $replay, $include);
}
print_call('php_bw_get_actions', '../duel.rep', '임꺽정');
$good = ['ratio' => 64, 'markers' => true, 'fit' => null];
foreach ([['size' => 0], ['colour' => 1], ['size' => 1.5], $good] as $options) {
    print_call('stormbridge_render_from_string', $replay, $options);
}

foreach (['encoding' => 'utf-8', 'limits' => 'maxInputBytes=100'] as $name => $value) {
    change_setting($name, $value);
    foreach (['../korean.rep', '../map.scm', '지도', '없음'] as $file) {
        print_old_calls($file, $game);
        print_new_calls($file, $game);
    }
}
