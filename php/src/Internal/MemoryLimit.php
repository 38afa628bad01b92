<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/** Refuses in advance what would pass memory_limit, since passing it ends the script. */
final class MemoryLimit
{
    /** PHP takes memory from the system in chunks of this size. */
    private const CHUNK_BYTES = 2 << 20;

    /** What an object or an array with a few members takes. */
    private const BYTES_PER_TABLE = 450;

    /** What each further member adds to an array. Commas stand between those in JSON. */
    private const BYTES_PER_MEMBER = 32;

    /** Returns the bytes that the script may still allocate. */
    public static function room(): int
    {
        if (!preg_match('/^(\d+)([KMG]?)$/i', trim((string) ini_get('memory_limit')), $parts)) {
            return PHP_INT_MAX;
        }
        $limit = (float) $parts[1] * 1024 ** (int) stripos(' KMG', $parts[2] ?: ' ');
        return $limit >= PHP_INT_MAX ? PHP_INT_MAX : max((int) $limit - memory_get_usage() - self::CHUNK_BYTES, 0);
    }

    /** @param int|float $bytes */
    public static function requireRoom($bytes): void
    {
        if ($bytes > self::room()) {
            throw new Failure(StormbridgeException::LIMIT_EXCEEDED, 'The result does not fit in memory_limit');
        }
    }

    /** Checks that there is room for the value that this JSON or serialized text stands for. */
    public static function requireRoomToDecode(string $text): void
    {
        $tables = substr_count($text, '{') + substr_count($text, '[');
        $members = substr_count($text, ',');
        self::requireRoom(2 * strlen($text) + self::BYTES_PER_TABLE * $tables + self::BYTES_PER_MEMBER * $members);
    }
}
