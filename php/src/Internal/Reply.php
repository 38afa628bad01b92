<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use RepAsmMap;
use RepAsmPlayer;
use stdClass;
use StormbridgeException;

/** The answer to a call, read from the form that the Java class PackageReply describes. */
final class Reply
{
    /** The first line, with the lengths of the two parts that follow it. */
    public const HEAD = '/^stormbridge-php (\d{1,10}) (\d{1,10})\n/';

    /** What a RepASM function returns. */
    public stdClass $result;

    /** The picture, the map or the JSON that the call made. */
    public string $file;

    /** @throws Failure if the answer is a failure, or is no answer of Stormbridge */
    public function __construct(string $answer)
    {
        if (!preg_match(self::HEAD, $answer, $head)) {
            throw self::unreadable();
        }
        $fileStart = strlen($head[0]) + (int) $head[1];
        if (strlen($answer) !== $fileStart + (int) $head[2]) {
            throw self::unreadable();
        }
        MemoryLimit::requireRoom(strlen($answer));
        $serialized = substr($answer, strlen($head[0]), (int) $head[1]);
        MemoryLimit::requireRoomToDecode($serialized);
        $classes = [stdClass::class, RepAsmMap::class, RepAsmPlayer::class];
        $value = unserialize($serialized, ['allowed_classes' => $classes]);
        if (is_array($value) && array_map('gettype', $value) === ['integer', 'string', 'string']) {
            [$code, $errorString, $explanation] = $value;
            throw (new Failure($code, $explanation))->inRepAsm($code, $errorString);
        }
        if (!$value instanceof stdClass) {
            throw self::unreadable();
        }
        $this->result = $value;
        $this->file = (string) substr($answer, $fileStart);
    }

    private static function unreadable(): Failure
    {
        return new Failure(
            StormbridgeException::UNAVAILABLE,
            'The answer does not come from Stormbridge; check STORMBRIDGE_URL or STORMBRIDGE_BIN'
        );
    }
}
