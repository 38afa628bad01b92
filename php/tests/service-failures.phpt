--TEST--
A service that is down, busy, slow or wrongly set up is an error that says so
--FILE--
<?php
require __DIR__ . '/support/package.php';

$load = fn () => show(php_bw_load_replay(fixture('duel.rep')));
[$url, $token] = [getenv('STORMBRIDGE_URL'), getenv('STORMBRIDGE_TOKEN')];

echo "The real service:\n";
foreach (['wrong', "two\r\nlines", $token] as $given) {
    putenv("STORMBRIDGE_TOKEN=$given");
    $load();
}
show(php_bw_jpg_from_scm_dim('service:', fixture('map.scm'), '/dev/null', 32));
ini_set('memory_limit', '-1');
show_failure(fn () => stormbridge_map_from_string(str_repeat('x', 33 << 20)));
foreach (["{$url}elsewhere", 'ftp://127.0.0.1'] as $given) {
    putenv("STORMBRIDGE_URL=$given");
    $load();
}

$faulty = proc_open([PHP_BINARY, '-n', __DIR__ . '/support/faulty-service.php'], [1 => ['pipe', 'w']], $pipes);
$address = trim(fgets($pipes[1]));
foreach (['closing', 'closing', 'chunked', 'old', 'busy', 'gateway', 'page', 'cut', 'silent', 'dripping'] as $fault) {
    putenv("STORMBRIDGE_URL=http://$address/$fault");
    putenv('STORMBRIDGE_TIMEOUT=' . (in_array($fault, ['silent', 'dripping']) ? 0.3 : 300));
    echo "$fault: ";
    $load();
}
proc_terminate($faulty);
proc_close($faulty);

echo "Down:\n";
$load();
show_failure(fn () => stormbridge_replay(fixture('duel.rep')));
?>
--EXPECTF--
The real service:
-1 The Stormbridge service at 127.0.0.1:%d wants its token; check STORMBRIDGE_TOKEN
-1 STORMBRIDGE_TOKEN must be one word of printable ASCII
0 OK
0
LIMIT_EXCEEDED The Stormbridge service at %s refused the file (the upload is larger than %s); raise its --max-upload
-1 The Stormbridge service at %s has no route /v1/php; check STORMBRIDGE_URL, or update Stormbridge there
-1 STORMBRIDGE_URL must be an address such as http://127.0.0.1:8080
closing: 0 OK
closing: 0 OK
chunked: 0 OK
old: 0 OK
busy: -1 The Stormbridge service at %s is busy (the limit of 2 requests in flight is reached); try again later
gateway: -1 The Stormbridge service at %s refused the call (status 502)
page: -1 The answer does not come from Stormbridge; check STORMBRIDGE_URL or STORMBRIDGE_BIN
cut: -1 The Stormbridge service at %s closed the connection, or does not speak HTTP
silent: -1 The Stormbridge service at %s did not answer within 0.3 seconds (STORMBRIDGE_TIMEOUT)
dripping: -1 The Stormbridge service at %s did not answer within 0.3 seconds (STORMBRIDGE_TIMEOUT)
Down:
-1 The Stormbridge service at %s cannot be reached (Connection refused); start `stormbridge serve`, or check STORMBRIDGE_URL
UNAVAILABLE The Stormbridge service at %s cannot be reached (Connection refused); %s
