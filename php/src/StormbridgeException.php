<?php

declare(strict_types=1);

/** The failure of a stormbridge_* function. Its message names the file and the cause, and its code is a constant. */
final class StormbridgeException extends RuntimeException
{
    /** The file cannot be read. */
    public const IO = 1;
    /** The file is empty, or is not the kind of file that was asked for. */
    public const WRONG_KIND = 2;
    /** The file ends too early. */
    public const TRUNCATED = 3;
    /** A part of the file is damaged. */
    public const CORRUPT = 4;
    /** A part of the file differs from its recorded checksum. */
    public const CHECKSUM = 5;
    /** The work would pass a limit. */
    public const LIMIT_EXCEEDED = 6;
    /** The game's graphics are missing or damaged. */
    public const GAME_DATA = 7;
    /** Stormbridge cannot be reached, or is busy or slow. The same call may work later. */
    public const UNAVAILABLE = 8;
    /** An argument or a setting is wrong. */
    public const INVALID_ARGUMENT = 9;
    /** Stormbridge itself has failed. */
    public const INTERNAL = 10;
}
