<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

/** Sends calls through the transport that the settings choose, and remembers why the latest call failed. */
final class Client
{
    private const PROTOCOL_VERSION = 1;

    private static ?string $lastError = null;
    private static ?Transport $transport = null;

    /** @var list<string|int> the settings that the transport was made with, and the process that made it */
    private static array $madeFor = [];

    /**
     * Does the work of one public function.
     *
     * @template T
     * @param callable(): T $work
     * @return T
     * @throws Failure
     */
    public static function attempt(callable $work)
    {
        self::$lastError = null;
        try {
            return Warnings::keptDuring($work);
        } catch (Failure $failure) {
            self::$lastError = $failure->getMessage();
            throw $failure;
        }
    }

    public static function lastError(): ?string
    {
        return self::$lastError;
    }

    public static function usesService(): bool
    {
        return Settings::get('STORMBRIDGE_URL') !== '';
    }

    /**
     * Makes a call in the form that the Java class PackageRequest reads.
     *
     * @param array<string, mixed> $arguments
     * @throws Failure
     */
    public static function call(array $arguments, string $content): Reply
    {
        $deadline = new Deadline(Settings::timeout());
        $common = [
            'version' => self::PROTOCOL_VERSION,
            'engine' => Settings::engine(),
            'limits' => Settings::limits(),
            'timeout_ms' => (int) ceil(1000 * $deadline->seconds),
        ];
        $line = http_build_query($common + $arguments, '', '&') . "\n";
        // After a failed exchange an answer may still be on its way, so the transport is kept only after a good one.
        $transport = self::takeTransport();
        $answer = $transport->exchange($line, $content, $deadline);
        self::$transport = $transport;
        return new Reply($answer);
    }

    private static function takeTransport(): Transport
    {
        $url = Settings::get('STORMBRIDGE_URL');
        $token = Settings::get('STORMBRIDGE_TOKEN');
        $program = Settings::get('STORMBRIDGE_BIN');
        // After a fork, parent and child must not share a connection.
        $wanted = [$url, $token, $program, self::processId()];
        $kept = self::$madeFor === $wanted ? self::$transport : null;
        [self::$transport, self::$madeFor] = [null, $wanted];
        return $kept ?? ($url === '' ? new CommandTransport($program) : new ServiceTransport($url, $token));
    }

    /** Some hosts disable getmypid, and those do not allow a fork either. */
    public static function processId(): int
    {
        return function_exists('getmypid') ? (int) getmypid() : 0;
    }
}
