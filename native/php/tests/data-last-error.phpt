--TEST--
stormbridge_last_error explains the latest call's ErrorCode in words
--FILE--
<?php
require __DIR__ . '/support/files.php';

function explain(stdClass $result): void
{
    echo $result->ErrorCode, ': ', stormbridge_last_error() ?? 'null', "\n";
}

var_dump(stormbridge_last_error());
chdir(scratch());
copy(fixture('duel.rep'), 'duel.rep');
file_put_contents('잘린.rep', substr(file_get_contents('duel.rep'), 0, 60));
file_put_contents("odd\xFF\n.rep", 'Some text, which is long enough to be taken for a file of some kind.');

explain(php_bw_load_replay('잘린.rep'));
var_dump(stormbridge_last_error() !== null);
explain(php_bw_load_replay('duel.rep'));
explain(php_bw_load_replay("odd\xFF\n.rep"));
explain(php_bw_get_actions('duel.rep', 'Nobody'));
explain(php_bw_load_scm('missing.scm'));
stormbridge_replay('duel.rep');
var_dump(stormbridge_last_error());
ini_set('repasm.limits', 'large');
explain(php_bw_load_replay('duel.rep'));
?>
--EXPECT--
NULL
-4: 잘린.rep: the replay is cut short in its header
bool(true)
0: null
-5: odd\xFF\x0A.rep: not a StarCraft: Brood War replay
-2: duel.rep: Unable to find player Nobody
-1: missing.scm: No such file or directory
NULL
-1: repasm.limits: 'large' is not a setting such as maxInputBytes=8M
