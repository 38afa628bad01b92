--TEST--
The example page shows an uploaded replay, and escapes what it prints
--FILE--
<?php
require __DIR__ . '/support/files.php';

$address = free_loopback_address();
$quiet = [1 => ['file', '/dev/null', 'w'], 2 => ['redirect', 1]];
$server = proc_open([...php(), '-S', $address, project('examples/php/upload.php')], $quiet, $pipes);
register_shutdown_function(fn () => proc_terminate($server));
var_dump(str_contains(await('the page', fn () => @file_get_contents("http://$address/")), '<form'));

$upload = function (string $name, string $content) use ($address): string {
    $part = "Content-Disposition: form-data; name=\"replay\"; filename=\"$name\"\r\n\r\n$content";
    $page = file_get_contents("http://$address/", context: stream_context_create(['http' => [
        'method' => 'POST',
        'header' => 'Content-Type: multipart/form-data; boundary=boundary',
        'content' => "--boundary\r\n$part\r\n--boundary--\r\n",
        'ignore_errors' => true,
    ]]));
    echo $http_response_header[0], "\n";
    echo preg_replace('/\s+/', ' ', trim(strip_tags(strstr($page, '</form>')))), "\n";
    return $page;
};

preg_match('/<img src="(.*?)"/', $upload('game.rep', file_get_contents(fixture('markup.rep'))), $image);
echo size_of($image[1]), "\n";
$upload('<b>.rep', 'no replay');
$upload('', '');
?>
--EXPECTF--
bool(true)
HTTP/1.1 200 OK
TvZ on Twin &lt;Lakes&gt; 2009-02-13, 0:10:00 long. Likely winner: &lt;script&gt;x&lt;/script&gt; PlayerRaceColourAPM &lt;script&gt;x&lt;/script&gt; Terran Red 0 &quot;&amp;&#039; Zerg Blue 0 Watcher Observer Teal 0
384x384 image/jpeg
HTTP/1.1 422 %s
&lt;b&gt;.rep could not be read as a replay (it is another kind of file).
HTTP/1.1 422 %s
No file arrived. Choose one of at most 2M.
