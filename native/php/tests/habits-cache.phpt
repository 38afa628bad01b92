--TEST--
A result that was cached with var_export or serialize loads again, with its classes
--FILE--
<?php
require __DIR__ . '/support/files.php';

$info = php_bw_load_replay(fixture('duel.rep'));
$info->Map->{7} = 'added by the site';
foreach ([eval('return ' . var_export($info, true) . ';'), unserialize(serialize($info))] as $cached) {
    var_dump(serialize($cached) === serialize($info));
    echo "$cached->Map ", get_class($cached->Players[0]), ' ';
    var_dump($cached->Players[0]->normXpos === $info->Players[0]->NormXpos);
}
?>
--EXPECT--
bool(true)
Twin <Lakes> RepAsmPlayer bool(true)
bool(true)
Twin <Lakes> RepAsmPlayer bool(true)
