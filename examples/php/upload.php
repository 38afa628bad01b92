<?php

// Shows the facts, the chat and the minimap of an uploaded replay. Try it from a checkout with:
//   STORMBRIDGE_BIN=bin/stormbridge php -S 127.0.0.1:8000 examples/php/upload.php

declare(strict_types=1);

// With Composer this is vendor/autoload.php. With the extension it is not needed.
require __DIR__ . '/../../php/repasm.php';

// The folder with StarDat.mpq and BrooDat.mpq. Without one, the minimap is drawn in built-in colours.
const GAME_FOLDER = '';

const RACES = ['Zerg', 'Terran', 'Protoss'];
const MILLISECONDS_PER_FRAME = 42;

/** Players choose every name and every line of chat, so nothing reaches the page but through this. */
function html(string $text): string
{
    $withoutColorCodes = preg_replace('/[\x00-\x1F]/', '', $text);
    return htmlspecialchars($withoutColorCodes, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8');
}

function game_time(int $frame): string
{
    return gmdate('G:i:s', intdiv($frame * MILLISECONDS_PER_FRAME, 1000));
}

/** @param array<string, mixed> $replay */
function winners(array $replay): string
{
    $won = fn (array $player) => $player['team'] === $replay['winnerTeam'] && !$player['observer'];
    $winners = $replay['winnerTeam'] ? array_filter($replay['players'], $won) : [];
    return implode(', ', array_column($winners, 'name')) ?: 'unknown';
}

/** Returns the status and the words for a visitor. The exception's own message may name the server's files. */
function describe_failure(StormbridgeException $failure): array
{
    switch ($failure->getCode()) {
        case StormbridgeException::WRONG_KIND:
            return [422, 'it is not a replay'];
        case StormbridgeException::TRUNCATED:
        case StormbridgeException::CORRUPT:
        case StormbridgeException::CHECKSUM:
            return [422, 'it is cut short or damaged'];
        case StormbridgeException::LIMIT_EXCEEDED:
            return [422, 'it is too large'];
        default:
            error_log($failure->getMessage());
            return [503, 'this site has a fault; please try again later'];
    }
}

$status = 200;
$replay = $minimap = $problem = null;
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    $upload = $_FILES['replay']['tmp_name'] ?? null;
    if (!is_string($upload) || !is_uploaded_file($upload)) {
        $status = 422;
        $problem = 'No file arrived. Choose one of at most ' . ini_get('upload_max_filesize') . '.';
    } else {
        try {
            $replay = stormbridge_replay($upload, ['chat']);
            $minimap = stormbridge_render($upload, ['size' => 384, 'game_data' => GAME_FOLDER]);
        } catch (StormbridgeException $failure) {
            [$status, $cause] = describe_failure($failure);
            $problem = "{$_FILES['replay']['name']} could not be read, since $cause.";
        }
    }
}
http_response_code($status);
header('Content-Type: text/html; charset=utf-8');
header("Content-Security-Policy: default-src 'none'; img-src data:");
?>
<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width">
<title>Replay upload</title>
<form method="post" enctype="multipart/form-data">
    <label>Replay <input type="file" name="replay" accept=".rep" required></label>
    <button>Show</button>
</form>
<?php if ($problem !== null): ?>
<p role="alert"><?= html($problem) ?></p>
<?php elseif ($replay !== null): ?>
<h1><?= html($replay['matchup']) ?> on <?= html($replay['chkMapName'] ?: $replay['mapName']) ?></h1>
<p><?= gmdate('Y-m-d', $replay['startTime']) ?>, <?= game_time($replay['frames']) ?> long.
    Likely winner: <?= html(winners($replay)) ?></p>
<table>
    <tr><th>Player</th><th>Race</th><th>APM</th><th>Effective APM</th></tr>
    <?php foreach ($replay['players'] as $player): ?>
    <tr>
        <td><?= html($player['name']) ?></td>
        <td><?= $player['observer'] ? 'Observer' : RACES[$player['race']] ?? 'Unknown' ?></td>
        <td><?= (int) $player['apm'] ?></td>
        <td><?= (int) $player['eapm'] ?></td>
    </tr>
    <?php endforeach ?>
</table>
<img src="data:image/jpeg;base64,<?= base64_encode($minimap) ?>" alt="Minimap">
<?php if ($replay['chat']): ?>
<h2>Chat</h2>
<ul>
    <?php foreach ($replay['chat'] as $line): ?>
    <li><?= game_time($line['frame']) ?> <?= html($line['name'] ?? '') ?>: <?= html($line['text']) ?></li>
    <?php endforeach ?>
</ul>
<?php endif ?>
<?php endif ?>
</html>
