--TEST--
The extension also runs on Java 17
--SKIPIF--
<?php if (!getenv('JAVA17_HOME')) die('skip no Java 17'); ?>
--FILE--
<?php
require __DIR__ . '/support/files.php';

$script = 'echo php_bw_load_replay($argv[1])->Matchup, " ", php_bw_jpg_from_rep_dim("", $argv[1], $argv[2], 64)->ErrorCode,
    " ", php_bw_extract_map($argv[1], $argv[2])->ErrorCode, " ", php_bw_load_scm($argv[2])->Map;';
$php = php('repasm.java_home=' . getenv('JAVA17_HOME'), 'repasm.engine=stormlib');
echo run([...$php, '-r', $script, fixture('duel.rep'), scratch() . '/out']);
?>
--EXPECT--
TvZ 0 0 Twin <Lakes>
