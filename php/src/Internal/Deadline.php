<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** The time by which a call must be over. */
final class Deadline
{
    /** The whole time that the call was given. */
    public float $seconds;

    private float $end;

    public function __construct(float $seconds)
    {
        $this->seconds = $seconds;
        $this->end = hrtime(true) / 1e9 + $seconds;
    }

    public function secondsLeft(): float
    {
        return max($this->end - hrtime(true) / 1e9, 0.0);
    }

    /** The system's waits are rounded to milliseconds, so one that ends in the last few has used up the time. */
    public function hasPassed(): bool
    {
        return $this->secondsLeft() < 0.005;
    }

    /** Returns the end of a message about a call that took too long. */
    public function complaint(): string
    {
        return "did not answer within $this->seconds seconds (STORMBRIDGE_TIMEOUT)";
    }
}
