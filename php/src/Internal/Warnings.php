<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/**
 * Keeps PHP's warnings about files and sockets from the site during a call. The operator @ would not do, since a site's
 * own error handler sees what it silences.
 */
final class Warnings
{
    private static string $latest = '';

    /**
     * @template T
     * @param callable(): T $work
     * @return T
     */
    public static function keptDuring(callable $work)
    {
        self::$latest = '';
        set_error_handler(static function (int $level, string $message): bool {
            self::$latest = $message;
            return true;
        }, E_WARNING | E_NOTICE);
        try {
            return $work();
        } finally {
            restore_error_handler();
        }
    }

    /** Returns the latest warning and forgets it. It is empty if there was none. */
    public static function take(): string
    {
        [$message, self::$latest] = [self::$latest, ''];
        return $message;
    }

    /** Returns the system's words at the end of the latest warning, such as "Permission denied". */
    public static function takeCause(): string
    {
        return preg_replace('/^.*(: |errno=\d+ )/s', '', self::take()) ?: 'Input/output error';
    }
}
