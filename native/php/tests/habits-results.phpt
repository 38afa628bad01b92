--TEST--
What known sites do with a result still works
--FILE--
<?php
require __DIR__ . '/support/files.php';

$duel = php_bw_load_replay(fixture('duel.rep'));
$teams = php_bw_load_replay(fixture('teams.rep'));

echo "A bad file is an ErrorCode, with no warning and no exception:\n";
foreach (['missing.rep', 'map.scm', 'game'] as $name) {
    show(php_bw_load_replay(fixture($name)));
}

echo "The game:\n";
echo "$duel->GameLength ", gmdate('Y-m-d', $duel->GameDate), " $duel->GameType $duel->NumPlayer {$duel->Winner->Name} ",
    "{$duel->Version->VersionName} {$duel->Map->Name} {$duel->Map->Width}x{$duel->Map->Height} {$duel->Map->TilesetName}\n";

echo "The players, with booleans inside strings:\n";
foreach ($duel->Players as $p) {
    echo "$p->Name $p->RaceName $p->APM $p->ColorName '$p->IsObserver' '$p->Computer' $p->StartingLocation12\n";
}

echo "Booleans compare with 1:\n";
switch (1) {
    case $duel->Players[2]->Computer:
        echo "computer\n";
        break;
    case $duel->Players[2]->IsObserver:
        echo "observer\n";
}
var_dump($teams->Players[7]->Computer == 1);

echo "What is absent reads as null:\n";
var_dump(@$teams->Winner->Name, @$duel->Teams[1][3], $duel->Players[0]->Rank);

echo "Names are the same bytes everywhere:\n";
$korean = php_bw_load_replay(fixture('korean.rep'));
var_dump($korean->Winner->Name === $korean->Players[0]->Name);
var_dump(array_merge(...$teams->Teams) === array_column($teams->Players, 'Name'));

echo "Matchup has a letter for each player who is no observer:\n";
echo "$duel->Matchup $teams->Matchup $teams->NumPlayer $teams->GameType\n";

echo "Colours:\n";
echo implode(' ', array_map(fn ($p) => sprintf('%06s', dechex($p->ColorHTML)), $teams->Players)), "\n";

echo "Names are not escaped:\n";
echo php_bw_load_replay(fixture('markup.rep'))->Players[0]->Name, "\n";
?>
--EXPECTF--
A bad file is an ErrorCode, with no warning and no exception:
2 No such file or directory
-5 Unknown error -5
-5 Unknown error -5
The game:
600 2009-02-13 Melee 3 Ann 1.16 Twin <Lakes> 64x64 Badlands
The players, with booleans inside strings:
Ann Terran 0 Red '' '' 11
Bob Zerg 0 Blue '' '' 5
Watcher Protoss 0 Teal '1' '' 10
Booleans compare with 1:
observer
bool(true)
What is absent reads as null:

Warning: Undefined property: RepAsmPlayer::$Rank in %s
NULL
NULL
NULL
Names are the same bytes everywhere:
bool(true)
bool(true)
Matchup has a letter for each player who is no observer:
TvZ ZTPZvTPZP 8 Top vs Bottom
Colours:
ff0000 0000ff 209070 88409c e87824 5c2c14 0f930f 547cdc
Names are not escaped:
<script>x</script>
