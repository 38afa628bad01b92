<?php

// Shows the facts and the minimap of an uploaded replay. Try it with: php -S 127.0.0.1:8000 examples/php/upload.php

declare(strict_types=1);

// The folder with stardat.mpq and broodat.mpq. Without one, the minimap is drawn in built-in colours.
const GAME_FOLDER = '';

ini_set('repasm.encoding', 'utf-8');

/** Players choose every name in a replay, so nothing reaches the page but through this. */
function html(string|int $text): string
{
    $withoutColorCodes = preg_replace('/[\x00-\x1F]/', '', (string) $text);
    return htmlspecialchars($withoutColorCodes, ENT_QUOTES | ENT_SUBSTITUTE, 'UTF-8');
}

/** Returns the minimap as a data URL. */
function minimap(string $replay): ?string
{
    $file = tempnam(sys_get_temp_dir(), 'minimap');
    $drawn = php_bw_jpg_from_rep_dim(GAME_FOLDER, $replay, $file, 384, REPASM_HIGH_QUALITY, 70);
    $url = $drawn->ErrorCode === 0 ? 'data:image/jpeg;base64,' . base64_encode(file_get_contents($file)) : null;
    unlink($file);
    return $url;
}

$info = $picture = $problem = null;
if ($_SERVER['REQUEST_METHOD'] === 'POST') {
    $upload = $_FILES['replay']['tmp_name'] ?? null;
    if (!is_string($upload) || !is_uploaded_file($upload)) {
        $problem = 'No file arrived. Choose one of at most ' . ini_get('upload_max_filesize') . '.';
    } elseif (($info = php_bw_load_replay($upload))->ErrorCode !== 0) {
        $cause = match ($info->ErrorCode) {
            -4 => 'it is cut short or damaged',
            -5 => 'it is another kind of file',
            default => $info->ErrorString,
        };
        $problem = "{$_FILES['replay']['name']} could not be read as a replay ($cause).";
    } else {
        $picture = minimap($upload);
    }
}
http_response_code($problem === null ? 200 : 422);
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
<?php elseif ($info !== null): ?>
<h1><?= html($info->Matchup) ?> on <?= html($info->Map->Name) ?></h1>
<p><?= html(gmdate('Y-m-d', $info->GameDate)) ?>, <?= html(gmdate('G:i:s', $info->GameLength)) ?> long.
    Likely winner: <?= html($info->Winner->Name ?? 'unknown') ?></p>
<table>
    <tr><th>Player</th><th>Race</th><th>Colour</th><th>APM</th></tr>
    <?php foreach ($info->Players as $player): ?>
    <tr>
        <td><?= html($player->Name) ?></td>
        <td><?= html($player->IsObserver ? 'Observer' : $player->RaceName) ?></td>
        <td><?= html($player->ColorName) ?></td>
        <td><?= html($player->APM) ?></td>
    </tr>
    <?php endforeach ?>
</table>
<?php if ($picture !== null): ?>
<img src="<?= html($picture) ?>" alt="Minimap">
<?php endif ?>
<?php endif ?>
</html>
