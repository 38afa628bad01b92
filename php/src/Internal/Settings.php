<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/**
 * Reads the package's settings, anew for each call. A setting is a constant or an environment variable. The three that
 * the extension has too can also stand in php.ini, under the extension's names.
 */
final class Settings
{
    private const DEFAULT_TIMEOUT_SECONDS = 30.0;

    /** Returns a setting, or the empty string if there is none. */
    public static function get(string $name): string
    {
        // Libraries that load a .env file fill $_SERVER, and leave the real environment alone.
        $value = defined($name) ? constant($name) : (getenv($name) ?: $_SERVER[$name] ?? '');
        return is_scalar($value) ? trim((string) $value) : '';
    }

    public static function isUtf8(): bool
    {
        return self::oneOf('encoding', 'bytes', 'utf-8') === 'utf-8';
    }

    public static function engine(): string
    {
        return self::oneOf('engine', 'java', 'stormlib');
    }

    public static function limits(): string
    {
        return self::ofExtension('limits');
    }

    /** Returns the seconds that a call may take. */
    public static function timeout(): float
    {
        $value = self::get('STORMBRIDGE_TIMEOUT');
        if ($value === '') {
            return self::DEFAULT_TIMEOUT_SECONDS;
        }
        if (!is_numeric($value) || $value <= 0 || $value > 86400) {
            throw self::wrong("STORMBRIDGE_TIMEOUT must be a number of seconds, up to a day, and not '$value'");
        }
        return (float) $value;
    }

    public static function wrong(string $text): Failure
    {
        return new Failure(StormbridgeException::INVALID_ARGUMENT, $text);
    }

    private static function oneOf(string $name, string $default, string $other): string
    {
        $value = strtolower(self::ofExtension($name)) ?: $default;
        if ($value !== $default && $value !== $other) {
            throw self::wrong("repasm.$name must be $default or $other, and not '$value'");
        }
        return $value;
    }

    private static function ofExtension(string $name): string
    {
        // In a Turkish locale, PHP 7's strtoupper does not turn i into I.
        $variable = ['encoding' => 'REPASM_ENCODING', 'engine' => 'REPASM_ENGINE', 'limits' => 'REPASM_LIMITS'][$name];
        $inPhpIni = get_cfg_var("repasm.$name");
        return self::get($variable) ?: (is_string($inPhpIni) ? $inPhpIni : '');
    }
}
