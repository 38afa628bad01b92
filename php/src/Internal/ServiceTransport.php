<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/** Posts calls to `stormbridge serve`. It speaks HTTP on a plain socket, so it needs neither curl nor allow_url_fopen. */
final class ServiceTransport implements Transport
{
    /** A host that is down may not refuse a connection, but stay silent. */
    private const MOST_SECONDS_TO_CONNECT = 5.0;

    private string $socketAddress;

    /** The host and the port, which is all of the URL that a message shows. */
    private string $authority;

    /** A request's head, up to the value of its Content-Length. */
    private string $requestHead;

    private ?Channel $connection = null;

    public function __construct(string $url, string $token)
    {
        if (!preg_match('~^(https?)://([\w.-]+|\[[0-9a-f:.]+\])(:\d{1,5})?(/[\w./%\~-]*)?$~iD', $url, $parts)) {
            throw Settings::wrong('STORMBRIDGE_URL must be an address such as http://127.0.0.1:8080');
        }
        if (!preg_match('/^[!-~]*$/D', $token)) {
            throw Settings::wrong('STORMBRIDGE_TOKEN must be one word of printable ASCII');
        }
        [, $scheme, $host, $port, $path] = $parts + ['', '', '', '', ''];
        $isSecure = strcasecmp($scheme, 'https') === 0;
        $this->socketAddress = ($isSecure ? 'tls' : 'tcp') . "://$host" . ($port ?: ($isSecure ? ':443' : ':80'));
        $this->authority = $host . $port;
        $this->requestHead = 'POST ' . rtrim($path, '/') . "/v1/php HTTP/1.1\r\n"
            . "Host: $this->authority\r\n"
            . ($token === '' ? '' : "Authorization: Bearer $token\r\n")
            . "Content-Type: application/octet-stream\r\n"
            . 'Content-Length: ';
    }

    public function exchange(string $line, string $content, Deadline $deadline): string
    {
        $start = $this->requestHead . (strlen($line) + strlen($content)) . "\r\n\r\n" . $line;
        // The service closes a connection that lies idle. A call changes nothing there, so it can be sent again.
        $response = $this->connection === null ? null : self::post($this->connection, $start, $content, $deadline);
        if ($response === null && !$deadline->hasPassed()) {
            $this->connection = $this->connect($deadline);
            $response = self::post($this->connection, $start, $content, $deadline);
        }
        if ($response === null) {
            $what = $deadline->hasPassed() ? $deadline->complaint() : 'closed the connection, or does not speak HTTP';
            throw $this->failure(StormbridgeException::UNAVAILABLE, $what);
        }
        if ($response->status !== 200) {
            throw $this->refusal($response);
        }
        if (!$response->keepsOpen) {
            $this->connection = null;
        }
        return $response->body;
    }

    private static function post(Channel $channel, string $start, string $content, Deadline $deadline): ?HttpResponse
    {
        if ($channel->write($start, $deadline)) {
            $channel->write($content, $deadline);
        }
        // A service that refuses a request may stop reading it, and its answer then says why.
        return HttpResponse::read($channel, $deadline);
    }

    private function connect(Deadline $deadline): Channel
    {
        $socket = stream_socket_client(
            $this->socketAddress,
            $errorNumber,
            $error,
            min($deadline->secondsLeft(), self::MOST_SECONDS_TO_CONNECT),
            STREAM_CLIENT_CONNECT,
            stream_context_create(['socket' => ['tcp_nodelay' => true]])
        );
        if ($socket === false) {
            // PHP gives no cause when the host's certificate is refused.
            $cause = $error ?: 'no secure connection could be made';
            throw $this->failure(
                StormbridgeException::UNAVAILABLE,
                "cannot be reached ($cause); start `stormbridge serve`, or check STORMBRIDGE_URL"
            );
        }
        return new Channel($socket, $socket);
    }

    private function refusal(HttpResponse $response): Failure
    {
        $problem = json_decode($response->body, true);
        $detail = is_array($problem) && is_string($problem['detail'] ?? null) ? $problem['detail'] : null;
        $detail ??= "status $response->status";
        switch ($response->status) {
            case 401:
                return $this->failure(StormbridgeException::UNAVAILABLE, 'wants its token; check STORMBRIDGE_TOKEN');
            case 404:
                $advice = 'check STORMBRIDGE_URL, or update Stormbridge there';
                return $this->failure(StormbridgeException::UNAVAILABLE, "has no route /v1/php; $advice");
            case 413:
                $advice = 'raise its --max-upload';
                return $this->failure(StormbridgeException::LIMIT_EXCEEDED, "refused the file ($detail); $advice");
            case 503:
                return $this->failure(StormbridgeException::UNAVAILABLE, "is busy ($detail); try again later");
            case 500:
                return $this->failure(StormbridgeException::INTERNAL, "failed ($detail)");
            default:
                return $this->failure(StormbridgeException::UNAVAILABLE, "refused the call ($detail)");
        }
    }

    private function failure(int $code, string $what): Failure
    {
        return new Failure($code, "The Stormbridge service at $this->authority $what");
    }
}
