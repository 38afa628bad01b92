--TEST--
Callers of RepASM 3 and 4 read the same result, also once it is copied or stored
--FILE--
<?php
require __DIR__ . '/support/files.php';

$info = php_bw_load_replay(fixture('duel.rep'));
foreach ([$info, unserialize(serialize($info))] as $copy) {
    foreach ([$copy->Players[0], clone $copy->Players[0]] as $player) {
        echo "$copy->Map|{$copy->Map->Name}|$player->normXpos|$player->NormXpos|$player->normYpos\n";
    }
}
$player = $info->Players[0];
var_dump($copy == $info, $info->Map == 'Twin <Lakes>', isset($player->normXpos), isset($player->normZpos));
var_dump($info::class, $info->Map instanceof stdClass, $player instanceof stdClass);
echo htmlspecialchars($info->Map), "\n";

echo "The old spellings are not listed:\n";
$names = [];
foreach ($player as $name => $value) {
    $names[] = $name;
}
echo implode(' ', preg_grep('/norm/i', $names)), "\n";
print_r($info->Map);

echo "Results can be added to:\n";
$player->Stats['wins'] = 3;
$info->Map->Author = 'Cy';
$player->normXpos = 0.5;
echo $player->Stats['wins'], " {$info->Map->Author} $player->normXpos $player->NormXpos\n";
?>
--EXPECT--
Twin <Lakes>|Twin <Lakes>|0.25|0.25|0.125
Twin <Lakes>|Twin <Lakes>|0.25|0.25|0.125
Twin <Lakes>|Twin <Lakes>|0.25|0.25|0.125
Twin <Lakes>|Twin <Lakes>|0.25|0.25|0.125
bool(true)
bool(true)
bool(true)
bool(false)
string(8) "stdClass"
bool(true)
bool(true)
Twin &lt;Lakes&gt;
The old spellings are not listed:
NormXpos NormYpos
RepAsmMap Object
(
    [Name] => Twin <Lakes>
    [Width] => 64
    [Height] => 64
    [Tileset] => 0
    [TilesetName] => Badlands
    [StartingLocations] => Array
        (
            [0] => 11
            [1] => 5
        )

)
Results can be added to:
3 Cy 0.5 0.25
