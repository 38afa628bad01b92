--TEST--
The example page shows an uploaded replay, and escapes what it prints
--FILE--
<?php
require __DIR__ . '/support/files.php';

$address = free_loopback_address();
$quiet = [1 => ['file', '/dev/null', 'w'], 2 => ['redirect', 1]];
// The page includes the package, which does the work where the extension is not loaded.
$php = extension_loaded('repasm') ? php() : [PHP_BINARY, '-n'];
putenv('STORMBRIDGE_BIN=' . project('target/stormbridge/bin/stormbridge'));
$server = proc_open([...$php, '-S', $address, project('examples/php/upload.php')], $quiet, $pipes);
register_shutdown_function(fn () => proc_terminate($server));
var_dump(str_contains(await('the page', fn () => @file_get_contents("http://$address/")), '<form'));

$upload = function (string $name, string $content) use ($address): string {
    $part = "Content-Disposition: form-data; name=\"replay\"; filename=\"$name\"\r\n\r\n$content";
    $response = fopen("http://$address/", 'r', context: stream_context_create(['http' => [
        'method' => 'POST',
        'header' => 'Content-Type: multipart/form-data; boundary=boundary',
        'content' => "--boundary\r\n$part\r\n--boundary--\r\n",
        'ignore_errors' => true,
    ]]));
    echo stream_get_meta_data($response)['wrapper_data'][0], "\n";
    $page = stream_get_contents($response);
    echo preg_replace('/\s+/', ' ', trim(strip_tags(strstr($page, '</form>')))), "\n";
    return $page;
};

preg_match('/<img src="(.*?)"/', $upload('game.rep', file_get_contents(fixture('markup.rep'))), $image);
echo size_of($image[1]), "\n";
$upload('sample.rep', file_get_contents(project('examples/sample.rep')));
$upload('<b>.rep', 'no replay');
$upload('', '');
?>
--EXPECTF--
bool(true)
HTTP/1.1 200 OK
TvZ on Twin &lt;Lakes&gt; 2009-02-13, 0:10:00 long. Likely winner: &lt;script&gt;x&lt;/script&gt; PlayerRaceAPMEffective APM &lt;script&gt;x&lt;/script&gt; Terran %d %d &quot;&amp;&#039; Zerg %d %d Watcher Observer 0 0
384x384 image/jpeg
HTTP/1.1 200 OK
TvP on Stormbridge Bay %s Red Terran 211 177 Blue Protoss 170 149 Chat 0:00:04 Blue: gl hf %s Red: gg wp
HTTP/1.1 422 %s
&lt;b&gt;.rep could not be read, since it is not a replay.
HTTP/1.1 422 %s
No file arrived. Choose one of at most 2M.
