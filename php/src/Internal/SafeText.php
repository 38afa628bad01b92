<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** Prepares the names in messages as the Java side does, so that a message is the same from either. */
final class SafeText
{
    /** A well-formed character of UTF-8 that has more than one byte. */
    private const LONG_CHARACTER = '[\xC2-\xDF][\x80-\xBF]'
        . '|(?:\xE0[\xA0-\xBF]|\xED[\x80-\x9F]|[\xE1-\xEC\xEE\xEF][\x80-\xBF])[\x80-\xBF]'
        . '|(?:\xF0[\x90-\xBF]|\xF4[\x80-\x8F]|[\xF1-\xF3][\x80-\xBF])[\x80-\xBF]{2}';

    /** Escapes control characters, marks that change the direction of text, and bytes that are not UTF-8. */
    public static function printable(string $text): string
    {
        $pattern = '/' . self::LONG_CHARACTER . '|[\x00-\x1F\x7F-\xFF]/';
        return (string) preg_replace_callback($pattern, static fn (array $found) => self::escape($found[0]), $text);
    }

    /** Replaces bytes that are not UTF-8 with U+FFFD. */
    public static function wellFormed(string $text): string
    {
        return htmlspecialchars_decode(htmlspecialchars($text, ENT_NOQUOTES | ENT_SUBSTITUTE, 'UTF-8'), ENT_NOQUOTES);
    }

    private static function escape(string $character): string
    {
        if (strlen($character) === 1 || preg_match('/[\x{80}-\x{9F}]/u', $character)) {
            return sprintf('\x%02X', ord($character[-1]));
        }
        if (preg_match('/[\x{2028}-\x{202E}\x{2066}-\x{2069}]/u', $character)) {
            return sprintf('\u20%02X', (ord($character[1]) & 0x03) << 6 | ord($character[2]) & 0x3F);
        }
        return $character;
    }
}
