<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** An HTTP/1.1 response. The service gives a length, but a proxy in front of it may send chunks or just close. */
final class HttpResponse
{
    public int $status;
    public string $body;

    /** Whether the connection can carry another request. */
    public bool $keepsOpen;

    private function __construct(int $status, string $body, bool $keepsOpen)
    {
        $this->status = $status;
        $this->body = $body;
        $this->keepsOpen = $keepsOpen;
    }

    /** Reads the next response, or returns null if no whole one comes in time. */
    public static function read(Channel $channel, Deadline $deadline): ?self
    {
        do {
            $head = self::readToBlankLine($channel, $deadline);
            if ($head === null || !preg_match('~^HTTP/1\.([01]) (\d{3})~', $head, $start)) {
                return null;
            }
        } while ($start[2][0] === '1');
        $keepsOpen = $start[1] === '1' && !preg_match('/^Connection:.*close/mi', $head);
        if (preg_match('/^Transfer-Encoding:.*chunked/mi', $head)) {
            $body = self::readChunks($channel, $deadline);
        } elseif (preg_match('/^Content-Length:\s*(\d+)/mi', $head, $length)) {
            $body = $channel->read((int) $length[1], $deadline);
        } else {
            $body = $channel->readRest($deadline);
            $keepsOpen = false;
        }
        return $body === null ? null : new self((int) $start[2], $body, $keepsOpen);
    }

    private static function readToBlankLine(Channel $channel, Deadline $deadline): ?string
    {
        for ($lines = ''; ($line = $channel->readLine($deadline)) !== null; $lines .= $line) {
            if (trim($line) === '') {
                return $lines;
            }
            MemoryLimit::requireRoom(2 * strlen($lines));
        }
        return null;
    }

    private static function readChunks(Channel $channel, Deadline $deadline): ?string
    {
        $body = '';
        while (preg_match('/^[0-9a-f]{1,7}\b/i', (string) $channel->readLine($deadline), $digits)) {
            $size = (int) hexdec($digits[0]);
            if ($size === 0) {
                return self::readToBlankLine($channel, $deadline) === null ? null : $body;
            }
            $chunk = $channel->read($size, $deadline);
            if ($chunk === null || $channel->readLine($deadline) === null) {
                return null;
            }
            MemoryLimit::requireRoom(strlen($body) + $size);
            $body .= $chunk;
        }
        return null;
    }
}
