--TEST--
Strings are the bytes of the file, or UTF-8 on request
--FILE--
<?php
require __DIR__ . '/support/files.php';

$replay = fixture('korean.rep');
$name = php_bw_load_replay($replay)->Players[0]->Name;
echo bin2hex($name), "\n";
show(php_bw_get_actions($replay, $name));

ini_set('repasm.encoding', 'UTF-8');
$info = php_bw_load_replay($replay);
echo json_encode([$info->Players[0]->Name, $info->Winner->Name, "$info->Map"], JSON_UNESCAPED_UNICODE), "\n";
show(php_bw_get_actions($replay, '홍길동'));
show(php_bw_get_actions($replay, '임꺽정'));
var_dump(ini_set('repasm.encoding', 'latin1'), ini_set('repasm.engine', 'other'));
?>
--EXPECT--
c8abb1e6b5bf
0 OK
["홍길동","홍길동","잃어버린 사원"]
0 OK
-2 Unable to find player 임꺽정
bool(false)
bool(false)
