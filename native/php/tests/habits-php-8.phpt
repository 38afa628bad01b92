--TEST--
Each pattern on the migration page fails as the page says, and its mend works
--FILE--
<?php
require __DIR__ . '/support/files.php';

function outcome(string $code): string
{
    [$file, $name, $type] = [fixture('duel.rep'), 'Watcher', ''];
    $info = php_bw_load_replay(fixture('busy.rep'));
    $r = php_bw_get_actions($file, $name);
    $outcome = 'works';
    set_error_handler(function () use (&$outcome): void {
        $outcome = 'A warning';
    });
    try {
        eval("$code;");
    } catch (TypeError) {
        $outcome = 'Fatal';
    }
    restore_error_handler();
    return $outcome;
}

$page = file_get_contents(project('docs/repasm.md'));
preg_match_all('/^\| `(.+)` \| (Fatal|A warning).* \| `(.+)` \|$/m', $page, $rows, PREG_SET_ORDER);
foreach ($rows as [, $old, $claim, $mend]) {
    echo outcome($old) === $claim ? 'as described' : "not as described: $old", ', ', outcome($mend), "\n";
}
?>
--EXPECT--
as described, works
as described, works
as described, works
as described, works
as described, works
as described, works
as described, works
