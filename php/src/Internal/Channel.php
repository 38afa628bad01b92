<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/**
 * Writes to and reads from a socket, or a process's pipes, without ever waiting past a deadline. A read returns null
 * and a write returns false when the other side has closed or the time is up.
 */
final class Channel
{
    private const BYTES_PER_STEP = 1 << 18;
    private const LONGEST_LINE = 1 << 16;

    /** @var resource */
    private $input;

    /** @var resource */
    private $output;

    /** What has arrived and was not yet asked for. */
    private string $received = '';

    /**
     * Takes the same socket twice, or two pipes.
     *
     * @param resource $input
     * @param resource $output
     */
    public function __construct($input, $output)
    {
        $this->input = $input;
        $this->output = $output;
        stream_set_read_buffer($input, 0);
        if ($input !== $output && PHP_OS_FAMILY !== 'Windows') {
            stream_set_blocking($input, false);
            stream_set_blocking($output, false);
        }
    }

    public function write(string $bytes, Deadline $deadline): bool
    {
        for ($sent = 0; $sent < strlen($bytes); $sent += $count) {
            $step = substr($bytes, $sent, self::BYTES_PER_STEP);
            $count = $this->await(false, $deadline) ? fwrite($this->output, $step) : false;
            if ($count === false) {
                return false;
            }
        }
        return true;
    }

    /** Returns the next line, with its end. */
    public function readLine(Deadline $deadline): ?string
    {
        while (($end = strpos($this->received, "\n")) === false) {
            if (strlen($this->received) > self::LONGEST_LINE || !$this->receive($deadline)) {
                return null;
            }
        }
        return $this->take($end + 1);
    }

    public function read(int $count, Deadline $deadline): ?string
    {
        while (strlen($this->received) < $count) {
            if (!$this->receive($deadline)) {
                return null;
            }
        }
        return $this->take($count);
    }

    /** Returns all that comes until the other side closes. */
    public function readRest(Deadline $deadline): ?string
    {
        $this->read(PHP_INT_MAX, $deadline);
        return $deadline->hasPassed() ? null : $this->take(strlen($this->received));
    }

    private function take(int $count): string
    {
        $taken = (string) substr($this->received, 0, $count);
        $this->received = (string) substr($this->received, $count);
        return $taken;
    }

    private function receive(Deadline $deadline): bool
    {
        MemoryLimit::requireRoom(strlen($this->received) + 2 * self::BYTES_PER_STEP);
        $more = $this->await(true, $deadline) ? fread($this->input, self::BYTES_PER_STEP) : false;
        $this->received .= (string) $more;
        return $more !== false && ($more !== '' || !feof($this->input));
    }

    /** Makes sure that the next read or write ends in time. Returns false if there is no time left. */
    private function await(bool $toRead, Deadline $deadline): bool
    {
        if ($deadline->hasPassed()) {
            return false;
        }
        $left = $deadline->secondsLeft();
        [$seconds, $microseconds] = [(int) $left, (int) (fmod($left, 1) * 1e6)];
        if ($this->input === $this->output) {
            stream_set_timeout($this->input, $seconds, $microseconds);
        } elseif (PHP_OS_FAMILY !== 'Windows') {
            // Windows cannot wait for a pipe in this way. There the other process ends itself at the deadline.
            [$reading, $writing, $none] = $toRead ? [[$this->input], [], []] : [[], [$this->output], []];
            if (stream_select($reading, $writing, $none, $seconds, $microseconds) === false) {
                // A signal came, or the pipe's number is too high for select. The caller tries again shortly.
                usleep(1000);
            }
        }
        return true;
    }
}
