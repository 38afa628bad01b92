<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/** Runs `stormbridge php-calls`, without a shell, and sends it calls through its standard input. */
final class CommandTransport implements Transport
{
    private const SIGKILL = 9;
    private const MOST_QUOTED_BYTES = 300;

    private string $program;
    private int $ownerId;
    private Channel $channel;

    /** @var resource */
    private $process;

    /** @var resource the temporary file that takes the program's error messages */
    private $errors;

    /** @param string $program a path, a name to look for on the PATH, or the empty string for the usual name */
    public function __construct(string $program)
    {
        $this->program = $program ?: 'stormbridge';
        $this->ownerId = Client::processId();
        foreach (['proc_open', 'proc_terminate', 'proc_close'] as $function) {
            // PHP 7 still has a function that is disabled, but function_exists denies it.
            if (!function_exists($function)) {
                throw $this->unavailable("cannot be run, since this PHP disables $function; set STORMBRIDGE_URL");
            }
        }
        $errors = tmpfile();
        if ($errors === false) {
            throw $this->unavailable('cannot be run, since no temporary file can be made in ' . sys_get_temp_dir());
        }
        $process = proc_open(
            [$this->locate(), 'php-calls'],
            [['pipe', 'r'], ['pipe', 'w'], $errors],
            $pipes,
            null,
            self::environment(),
            ['blocking_pipes' => true]
        );
        if ($process === false) {
            throw $this->notRunning(Warnings::takeCause());
        }
        $this->errors = $errors;
        $this->process = $process;
        $this->channel = new Channel($pipes[1], $pipes[0]);
    }

    public function __destruct()
    {
        // A forked child has a copy of this object, but the process is still its parent's.
        if (Client::processId() === $this->ownerId) {
            // The program writes no files, so nothing is lost, and a call that hangs cannot hold the script.
            proc_terminate($this->process, self::SIGKILL);
            proc_close($this->process);
        }
    }

    public function exchange(string $line, string $content, Deadline $deadline): string
    {
        if (!is_resource($this->process)) {
            // The script is ending, and this call comes from a destructor that runs after ours.
            return (new self($this->program))->exchange($line, $content, $deadline);
        }
        $sent = $this->channel->write(pack('N', strlen($line) + strlen($content)) . $line, $deadline)
            && $this->channel->write($content, $deadline);
        $answer = $sent ? $this->readAnswer($deadline) : null;
        if ($answer !== null) {
            return $answer;
        }
        if ($deadline->hasPassed()) {
            throw $this->unavailable($deadline->complaint());
        }
        rewind($this->errors);
        $printed = (string) fread($this->errors, self::MOST_QUOTED_BYTES);
        throw $this->notRunning(trim((string) preg_replace('/[ \t\r\n]+/', ' ', $printed)));
    }

    private function readAnswer(Deadline $deadline): ?string
    {
        // A script that wraps the program, or one of Java's agents, may print lines of its own first.
        while (($line = $this->channel->readLine($deadline)) !== null) {
            if (preg_match(Reply::HEAD, $line, $head)) {
                $rest = $this->channel->read((int) $head[1] + (int) $head[2], $deadline);
                return $rest === null ? null : $line . $rest;
            }
        }
        return null;
    }

    /** Windows itself would look for stormbridge.exe alone, and also in the site's own folder. */
    private function locate(): string
    {
        if (PHP_OS_FAMILY !== 'Windows') {
            return $this->program;
        }
        $folders = strpbrk($this->program, '/\\') ? [''] : array_filter(explode(';', (string) getenv('PATH')));
        foreach ($folders as $folder) {
            $start = ($folder === '' ? '' : trim($folder, '"') . '\\') . $this->program;
            foreach (["$start.cmd", "$start.exe"] as $candidate) {
                if (is_file($candidate)) {
                    return $candidate;
                }
            }
        }
        return $this->program;
    }

    /**
     * If Java crashes, it writes a report with the whole environment into the working directory, which a web server may
     * serve. An option sends that report to the error stream.
     *
     * @return array<string, string>
     */
    private static function environment(): array
    {
        $options = trim('-XX:+ErrorFileToStderr ' . Settings::get('STORMBRIDGE_JAVA_OPTIONS'));
        return ['STORMBRIDGE_JAVA_OPTIONS' => $options] + getenv();
    }

    private function notRunning(string $cause): Failure
    {
        return $this->unavailable(
            'did not start or has stopped' . ($cause === '' ? '' : " ($cause)")
            . '; set STORMBRIDGE_BIN to the path of stormbridge, or STORMBRIDGE_URL to the address of its service'
        );
    }

    private function unavailable(string $what): Failure
    {
        return new Failure(StormbridgeException::UNAVAILABLE, "The program $this->program $what");
    }
}
