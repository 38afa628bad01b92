<?php

declare(strict_types=1);

require_once __DIR__ . '/files.php';

function corpus(string $path): string
{
    return getenv('STORMBRIDGE_CORPUS') . "/$path";
}

/** One recorded call of the original extension. */
final class Golden
{
    /** Damaged files of a kind that the original refuses before it meets the damage. */
    private const DAMAGED = [
        'ShieldBattery+jssuh/sb.cut-in-header.rep',
        'ShieldBattery+jssuh/sb.cut-in-commands.rep',
        'ShieldBattery+jssuh/sb.cut-in-map.rep',
        'zzlk+bwmap/korean-name-6f1265.scm',
    ];

    private function __construct(public readonly stdClass $line)
    {
    }

    /**
     * Has $check give each line of a list a verdict, and then prints how often each was given.
     *
     * @param callable(self, stdClass): string $check
     */
    public static function each(string $list, callable $check): void
    {
        $verdicts = [];
        foreach (file(corpus("repasm/$list.jsonl")) as $json) {
            $line = json_decode($json, flags: JSON_THROW_ON_ERROR);
            $verdicts[] = $check(new self($line), $line);
        }
        $counts = array_count_values($verdicts);
        ksort($counts);
        foreach ($counts as $verdict => $count) {
            echo "$list: $count $verdict\n";
        }
    }

    /** The lists give each byte of a string as one character. */
    public static function bytes(string $text): string
    {
        $byte = fn (array $found) => chr((ord($found[1]) & 0x03) << 6 | ord($found[2]) & 0x3F);
        return preg_replace_callback('/([\xC2\xC3])(.)/s', $byte, $text);
    }

    /**
     * Returns "same", a kind of deliberate difference, or the first fault.
     *
     * @param array<string, string> $placeholders
     */
    public function judge(stdClass $ours, array $placeholders = []): string
    {
        $line = $this->line;
        $ignored = [...$line->misparse ?? [], ...$line->unstable ?? []];
        if (!isset($line->result)) {
            return 'answered where the original crashed';
        }
        $fault = self::difference('', $line->result, $ours, $ignored, $placeholders);
        return match (true) {
            $fault === null => 'same',
            in_array('*', $line->unstable ?? [], true) => 'unstable in the original',
            in_array('*', $ignored, true) && $ours->ErrorCode === 0 => 'misparsed by the original',
            $line->result->ErrorCode !== 0 && $ours->ErrorCode === 0 => 'read where the original refused',
            $line->result->ErrorCode !== 0 && in_array($line->file ?? '', self::DAMAGED, true) => 'refused for the real cause',
            default => $this->fault($fault),
        };
    }

    public function fault(string $what): string
    {
        return 'FAULT ' . json_encode([$this->line->function ?? '', $this->line->file ?? '', $this->line->args ?? []]) . " $what";
    }

    /**
     * @param list<string> $ignored
     * @param array<string, string> $placeholders
     */
    public static function difference(
        string $path,
        mixed $original,
        mixed $ours,
        array $ignored = [],
        array $placeholders = [],
    ): ?string {
        if (in_array(ltrim($path, '.'), $ignored, true)) {
            return null;
        }
        $alike = is_array($original) && is_array($ours) || $original instanceof stdClass && $ours instanceof stdClass;
        if ($alike && array_keys((array) $original) === array_keys($members = (array) $ours)) {
            foreach ($original as $key => $value) {
                $inner = is_int($key) ? "{$path}[$key]" : "$path.$key";
                if ($fault = self::difference($inner, $value, $members[$key], $ignored, $placeholders)) {
                    return $fault;
                }
            }
            return null;
        }
        $expected = is_string($original) ? strtr(self::bytes($original), $placeholders) : $original;
        // The original's rounding can leave a rate one too low.
        if ($ours === $expected || str_contains($path, '.APM') && is_int($expected) && $ours === $expected + 1) {
            return null;
        }
        $brief = fn (mixed $value) => substr(json_encode($value, JSON_INVALID_UTF8_SUBSTITUTE), 0, 200);
        return "$path: {$brief($expected)} became {$brief($ours)}";
    }
}
