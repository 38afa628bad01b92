--TEST--
stormbridge_replay and stormbridge_map return the command line's JSON, from a path or from a string
--FILE--
<?php
require __DIR__ . '/support/files.php';

function command_line(string ...$arguments): array
{
    return json_decode(run([project('target/stormbridge/bin/stormbridge'), ...$arguments, '--format', 'json']), true);
}

chdir(dirname(fixture('korean.rep')));
$replay = stormbridge_replay('korean.rep', ['build-orders', 'any key' => 'chat', 'apm']);
var_dump($replay === command_line('replay', 'korean.rep', '--apm', '--build-orders', '--chat'));
$map = stormbridge_map('map.scm');
var_dump($map === command_line('map', 'map.scm'));

echo "Text is UTF-8, although repasm.encoding is bytes:\n";
echo $replay['players'][0]['name'], "\n";

echo "Details come only on request:\n";
echo implode(' ', array_keys(array_diff_key($replay, stormbridge_replay('korean.rep')))), "\n";

echo "A string gives the same, but for its name:\n";
$named = ['file' => '(string)'];
var_dump(stormbridge_replay_from_string(file_get_contents('korean.rep'), ['apm', 'build-orders', 'chat']) === $named + $replay);
var_dump(stormbridge_map_from_string(file_get_contents('map.scm')) === $named + $map);

echo "A replay has a map too:\n";
var_dump(['file' => 'map.scm'] + stormbridge_map('duel.rep') === $map);
?>
--EXPECT--
bool(true)
bool(true)
Text is UTF-8, although repasm.encoding is bytes:
홍길동
Details come only on request:
apmOverTime buildOrders chat
A string gives the same, but for its name:
bool(true)
bool(true)
A replay has a map too:
bool(true)
