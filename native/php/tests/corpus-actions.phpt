--TEST--
get_actions gives the answers that were recorded from the original
--SKIPIF--
<?php if (!is_file(getenv('STORMBRIDGE_CORPUS') . '/repasm/errors.jsonl')) die('skip needs STORMBRIDGE_CORPUS'); ?>
--INI--
memory_limit=512M
--FILE--
<?php
require __DIR__ . '/support/Golden.php';

/** Long lists were recorded as a count and a hash. */
function summary(array $actions): array
{
    $grouped = is_array($actions[0] ?? null);
    $lines = [];
    foreach ($grouped ? $actions : [$actions] as $index => $group) {
        foreach ($group as $action) {
            $lines[] = "$index\t$action->Time\t$action->Name\t$action->Params\n";
        }
    }
    return [count($lines), $grouped ? count($actions) : null, hash('sha256', implode($lines))];
}

foreach (['get_actions' => 'replays', 'made_get_actions' => 'repasm/made'] as $list => $folder) {
    Golden::each($list, function (Golden $golden, stdClass $line) use ($folder) {
        $ours = php_bw_get_actions(corpus("$folder/$line->file"), Golden::bytes($line->player), ...$line->args);
        if (count($line->args) === 2 && $line->args[0] === REPASM_APM && $line->args[1] <= 0) {
            return $ours->ErrorCode === -1 ? 'refused for their frequency' : $golden->fault('accepted');
        }
        if (isset($line->actions_summary)) {
            $recorded = $line->actions_summary;
            $line->result->Actions = [$recorded->count, $recorded->groups, $recorded->sha256];
            $ours->Actions = summary($ours->Actions ?? []);
        }
        return $golden->judge($ours);
    });
}
?>
--EXPECT--
get_actions: 3 answered where the original crashed
get_actions: 20 misparsed by the original
get_actions: 115 same
made_get_actions: 8 misparsed by the original
made_get_actions: 2 refused for their frequency
made_get_actions: 12 same
