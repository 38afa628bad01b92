<?php

// Stands in for a service, or for a proxy in front of one, that behaves as the first part of the request's path says.
// It prints its address, and then serves one request on each connection.

declare(strict_types=1);

// Composer copies this file into sites, where a web server must not run it.
PHP_SAPI === 'cli' || exit;

$listener = stream_socket_server('tcp://127.0.0.1:0');
echo stream_socket_get_name($listener, false), "\n";

$value = serialize((object) ['ErrorCode' => 0, 'ErrorString' => 'OK']);
$answer = 'stormbridge-php ' . strlen($value) . " 0\n$value";
$whole = fn (string $status, string $body) => "HTTP/1.1 $status\r\nContent-Length: " . strlen($body) . "\r\n\r\n$body";
$chunks = array_map(fn (string $chunk) => dechex(strlen($chunk)) . "\r\n$chunk\r\n", str_split($answer, 26));
$responses = [
    'closing' => $whole('200 OK', $answer),
    'chunked' => "HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 200 OK\r\ntransfer-encoding: chunked\r\n\r\n"
        . implode($chunks) . "0\r\n\r\n",
    'old' => "HTTP/1.0 200 OK\r\n\r\n$answer",
    'busy' => $whole('503 Service Unavailable', '{"detail":"the limit of 2 requests in flight is reached"}'),
    'gateway' => $whole('502 Bad Gateway', '<html>'),
    'page' => $whole('200 OK', '<html>'),
    'cut' => substr($whole('200 OK', $answer), 0, -5),
];

$silent = [];
while ($client = stream_socket_accept($listener, 300)) {
    for ($head = ''; trim($line = (string) fgets($client)) !== ''; $head .= $line) {
        continue;
    }
    preg_match('~^POST /(\w+)/v1/php .*Content-Length: (\d+)~s', $head, $request);
    stream_get_contents($client, (int) $request[2]);
    if ($request[1] === 'silent') {
        $silent[] = $client;
        continue;
    }
    while ($request[1] === 'dripping' && @fwrite($client, 'H')) {
        usleep(50000);
    }
    @fwrite($client, $responses[$request[1]] ?? '');
    fclose($client);
}
