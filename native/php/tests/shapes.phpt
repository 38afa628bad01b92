--TEST--
Results have the properties, order and types of the original, without the empty ones
--FILE--
<?php
require __DIR__ . '/support/files.php';

function dump(stdClass $result): void
{
    echo json_encode($result, JSON_PRESERVE_ZERO_FRACTION), "\n";
}

$duel = fixture('duel.rep');
$info = php_bw_load_replay($duel);
dump($info->Players[1]);
$info->Players = count($info->Players);
dump($info);
dump(php_bw_load_scm(fixture('map.scm')));
dump(php_bw_load_scm(fixture('large.scm'))->Map);
dump(php_bw_get_actions($duel, 'ANN'));
dump(php_bw_get_actions($duel, 'Bob', REPASM_BUILD_ACTIONS, 0));
dump(php_bw_get_actions($duel, 'Ann', REPASM_APM, 60));
dump(php_bw_get_actions($duel, 'Watcher'));
dump(php_bw_get_actions($duel, 'Nobody'));
dump(php_bw_extract_map($duel, scratch() . '/out.scm'));
dump(php_bw_jpg_from_rep_dim('', $duel, scratch() . '/out.jpg', 64));
?>
--EXPECTF--
{"Name":"Bob","Race":0,"RaceName":"Zerg","Number":1,"APM":0,"Human":true,"Computer":false,"Color":1,"ColorName":"Blue","ColorHTML":255,"IsObserver":false,"StartingLocation4":6,"StartingLocation12":5,"NormXpos":0.75,"NormYpos":0.875,"DidLeave":true,"LeaveStamp":588}
{"ErrorCode":0,"ErrorString":"OK","NumPlayer":3,"GameLength":600,"GameDate":1234567890,"GameName":"Final","GameType":"Melee","IsBroodWar":1,"Winner":{"Name":"Ann","Probability":100},"IsFPREP":0,"IsRWT":0,"Players":3,"Matchup":"TvZ","Version":{"Version":1,"Subversion":16,"Revision":0,"Code":69632,"VersionName":"1.16"},"Map":{"Name":"Twin <Lakes>","Width":64,"Height":64,"Tileset":0,"TilesetName":"Badlands","StartingLocations":[11.0,5.0]}}
{"Map":{"Name":"Twin <Lakes>","Width":64,"Height":64,"Tileset":0,"TilesetName":"Badlands","StartingLocations":[11.0,5.0]},"ErrorCode":0,"ErrorString":"OK"}
{"Name":"%s","Width":128,"Height":128,"Tileset":0,"TilesetName":"Badlands"}
{"ErrorCode":0,"ErrorString":"OK","Actions":[[{"Name":"Build","Time":4,"Params":"Build,%s"}],[{"Name":"Train","Time":126,"Params":"SCV"}]]}
{"ErrorCode":0,"ErrorString":"OK","Actions":[{"Name":"Build","Time":4,"Params":"Build,%s"}]}
{"ErrorCode":0,"ErrorString":"OK","APM":[1,1]}
{"ErrorCode":0,"ErrorString":"OK"}
{"ErrorCode":-2,"ErrorString":"Unable to find player Nobody"}
{"ErrorCode":0,"ErrorString":"OK"}
{"ErrorCode":0}
