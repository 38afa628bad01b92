<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/** One call of a stormbridge_* function. Java checks the words in its arrays, so this class knows none of them. */
final class DataCall
{
    private string $function;
    private string $name;

    /** The content of the input, or null if the name is a path to read. */
    private ?string $content;

    private function __construct(string $function, string $name, ?string $content)
    {
        $this->function = $function;
        $this->name = $name;
        $this->content = $content;
    }

    public static function ofFile(string $function, string $path): self
    {
        LocalPath::refuseZeroBytes($function, ['path' => $path]);
        return new self($function, $path, null);
    }

    public static function ofString(string $function, string $content): self
    {
        return new self($function, '(string)', $content);
    }

    /**
     * @param array<mixed> $include
     * @return array<string, mixed>
     */
    public function report(array $include): array
    {
        return self::orThrow(function () use ($include): array {
            if (array_filter($include, 'is_string') !== $include) {
                throw Settings::wrong('$include must hold only strings');
            }
            $json = Client::call($this->naming() + ['include' => array_values($include)], $this->content())->file;
            MemoryLimit::requireRoomToDecode($json);
            $report = json_decode($json, true);
            if (!is_array($report)) {
                throw new Failure(StormbridgeException::INTERNAL, 'The answer is no JSON: ' . json_last_error_msg());
            }
            return $report;
        });
    }

    /** @param array<mixed> $options */
    public function picture(array $options): string
    {
        return self::orThrow(function () use ($options): string {
            $settings = array_map(
                static fn ($value): string => self::asText($value),
                array_filter($options, static fn ($value): bool => $value !== null)
            );
            $folder = $settings['game_data'] ?? '';
            unset($settings['game_data']);
            if (strpos($folder, "\0") !== false) {
                throw Settings::wrong('game_data must not contain any null bytes');
            }
            $content = $this->content();
            return (new GameFolder($folder))->draw($this->naming() + ['options' => $settings], $content)->file;
        });
    }

    /** @param mixed $value */
    private static function asText($value): string
    {
        if (is_bool($value)) {
            return $value ? 'true' : 'false';
        }
        if (is_array($value) && array_filter($value, 'is_string') === $value) {
            return implode(',', $value);
        }
        if (!is_string($value) && !is_int($value)) {
            throw Settings::wrong('$options must hold only strings, integers, booleans and lists of strings');
        }
        return (string) $value;
    }

    /** @return array<string, string> */
    private function naming(): array
    {
        return ['function' => $this->function, 'name' => $this->name];
    }

    private function content(): string
    {
        if ($this->content !== null) {
            return $this->content;
        }
        $path = new LocalPath($this->name);
        $path->name = SafeText::wellFormed($this->name);
        return InputFile::read($path);
    }

    /**
     * @template T
     * @param callable(): T $work
     * @return T
     */
    private static function orThrow(callable $work)
    {
        try {
            return Client::attempt($work);
        } catch (Failure $failure) {
            throw new StormbridgeException($failure->getMessage(), $failure->getCode());
        }
    }
}
