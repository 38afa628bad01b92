<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;
use TypeError;
use ValueError;

/** A path that a script gave. It always names a file, and never a stream such as php://stdin or an http:// URL. */
final class LocalPath
{
    /** The path as the script gave it, for messages. */
    public string $name;

    /** The path to open. It is empty if the name is. */
    public string $absolute;

    /** Fails if open_basedir does not allow the path. */
    public function __construct(string $name)
    {
        $isAbsolute = preg_match(PHP_OS_FAMILY === 'Windows' ? '~^([A-Za-z]:|[/\\\\])~' : '~^/~', $name);
        $this->name = $name;
        $this->absolute = $name === '' || $isAbsolute ? $name : rtrim(getcwd() ?: '.', '/\\') . "/$name";
        clearstatcache();
        Warnings::take();
        if (!file_exists($this->absolute) && strpos(Warnings::take(), 'open_basedir restriction') !== false) {
            throw new Failure(StormbridgeException::IO, "Not within the paths that open_basedir allows: $name");
        }
    }

    /**
     * Throws what PHP's own functions throw for a zero byte in a path.
     *
     * @param array<string, ?string> $paths the function's first arguments, by name
     */
    public static function refuseZeroBytes(string $function, array $paths): void
    {
        foreach (array_keys($paths) as $index => $parameter) {
            if (strpos((string) $paths[$parameter], "\0") !== false) {
                $number = $index + 1;
                $message = "$function(): Argument #$number (\$$parameter) must not contain any null bytes";
                throw PHP_VERSION_ID >= 80000 ? new ValueError($message) : new TypeError($message);
            }
        }
    }
}
