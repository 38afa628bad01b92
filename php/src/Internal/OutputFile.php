<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** Replaces a file in one step, so that a reader sees the old content or the new, and never a part. */
final class OutputFile
{
    public const WRITTEN = 0;
    public const NOT_CREATED = 1;
    public const NOT_FILLED = 2;

    /** Returns one of this class's constants. After a failure the file is as it was, and Warnings has the cause. */
    public static function write(LocalPath $path, string $content): int
    {
        $target = $path->absolute ?: '.';
        clearstatcache(true, $target);
        $exists = file_exists($target);
        if ($exists && !is_file($target)) {
            // A device or a pipe has no content to lose.
            return file_put_contents($target, $content) === strlen($content) ? self::WRITTEN : self::NOT_CREATED;
        }
        // A link stays, and the file that it leads to is replaced.
        $target = $exists ? (realpath($target) ?: $target) : $target;
        $temporary = dirname($target) . '/.stormbridge-' . bin2hex(random_bytes(8));
        $file = fopen($temporary, 'xb');
        if ($file === false) {
            return self::NOT_CREATED;
        }
        if ($exists) {
            self::copyPermissions($target, $temporary);
        }
        $isFilled = fwrite($file, $content) === strlen($content);
        $isFilled = fclose($file) && $isFilled;
        if ($isFilled && rename($temporary, $target)) {
            return self::WRITTEN;
        }
        unlink($temporary);
        return $isFilled ? self::NOT_CREATED : self::NOT_FILLED;
    }

    /** Only root can give a file away, so a failure here is no error. Some hosts disable these functions. */
    private static function copyPermissions(string $from, string $to): void
    {
        if (function_exists('chmod')) {
            chmod($to, fileperms($from) & 0777);
        }
        if (function_exists('chgrp') && function_exists('chown')) {
            chgrp($to, (int) filegroup($from));
            chown($to, (int) fileowner($from));
        }
    }
}
