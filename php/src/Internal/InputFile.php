<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/** Reads the file that a function is called with. A failure has the code and the text of php_bw_load_replay. */
final class InputFile
{
    /** A file is sent from memory, so there is a limit even where memory_limit is off. */
    private const MOST_BYTES = 256 << 20;

    private const BYTES_PER_READ = 1 << 18;
    private const LONGEST_PATH = 4095;
    private const NOT_A_REPLAY = -5;

    /** The numbers are Linux's on every system, as in the extension. */
    private const ERRNO = [
        'No such file or directory' => 2,
        'Input/output error' => 5,
        'Permission denied' => 13,
        'Not a directory' => 20,
        'Too many open files' => 24,
        'File name too long' => 36,
    ];

    public static function read(LocalPath $path): string
    {
        if (is_dir($path->absolute)) {
            throw (new Failure(StormbridgeException::IO, "$path->name: Is a directory"))
                ->inRepAsm(self::NOT_A_REPLAY, 'Unknown error ' . self::NOT_A_REPLAY);
        }
        $file = $path->absolute === '' ? false : fopen($path->absolute, 'rb');
        if ($file === false) {
            throw self::unreadable($path, self::whyNotOpened($path->absolute));
        }
        stream_set_read_buffer($file, 0);
        // A string that grows may be copied, and then needs its size twice.
        $most = min(self::MOST_BYTES, intdiv(MemoryLimit::room(), 2));
        $content = '';
        while (!feof($file)) {
            $more = fread($file, self::BYTES_PER_READ);
            if ($more === false) {
                throw self::unreadable($path, 'Input/output error');
            }
            $content .= $more;
            if (strlen($content) > $most) {
                $cause = $most === self::MOST_BYTES ? 'is larger than 256 MiB' : 'does not fit in memory_limit';
                throw new Failure(StormbridgeException::LIMIT_EXCEEDED, "$path->name: the file $cause");
            }
        }
        return $content;
    }

    /** PHP does not pass errno on, and its warning depends on the locale, so the cause is found by looking. */
    public static function whyNotOpened(string $path): string
    {
        if (Warnings::takeCause() === 'Too many open files') {
            return 'Too many open files';
        }
        if ($path === '' || strlen($path) > self::LONGEST_PATH) {
            return 'No such file or directory';
        }
        $missing = '';
        for ($known = $path; !file_exists($known) && dirname($known) !== $known; $known = dirname($known)) {
            $missing = basename($known);
        }
        if ($known === $path) {
            return 'Permission denied';
        }
        if (is_file($known)) {
            return 'Not a directory';
        }
        if (PHP_OS_FAMILY !== 'Windows' && is_dir($known) && !is_executable($known)) {
            return 'Permission denied';
        }
        return strlen($missing) > 255 ? 'File name too long' : 'No such file or directory';
    }

    private static function unreadable(LocalPath $path, string $cause): Failure
    {
        return (new Failure(StormbridgeException::IO, "$path->name: $cause"))->inRepAsm(self::ERRNO[$cause], $cause);
    }
}
