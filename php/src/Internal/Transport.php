<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** A way to Stormbridge's Java code. It stays open from one call to the next, until the script ends. */
interface Transport
{
    /**
     * Sends a line of arguments and a file's content, and returns what Reply reads.
     *
     * @throws Failure if no whole answer comes in time
     */
    public function exchange(string $line, string $content, Deadline $deadline): string;
}
