<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use stdClass;
use StormbridgeException;

/**
 * One call of a php_bw_* function. Java gets the input's content and returns the output's, so this class reads and
 * writes the files, and gives RepASM's errors for those steps.
 */
final class RepAsmCall
{
    private const CANNOT_WRITE_MAP = -3;

    /** The extension passes on no more of a player's name than this. */
    private const LONGEST_NAME = 1 << 16;

    /** The function's name without php_bw_. */
    private string $function;

    /** @var list<string> */
    private array $paths;

    /** @param array<string, ?string> $paths the function's first arguments, by name */
    public function __construct(string $function, array $paths)
    {
        LocalPath::refuseZeroBytes($function, $paths);
        $this->function = substr($function, strlen('php_bw_'));
        $this->paths = array_map('strval', array_values($paths));
    }

    /** @param array<string, mixed> $arguments those that the function has besides its path */
    public function read(array $arguments = []): stdClass
    {
        return self::resultOf(function () use ($arguments): stdClass {
            $input = new LocalPath($this->paths[0]);
            return Client::call($this->naming($input) + $arguments, $this->content($input))->result;
        });
    }

    public function listActions(string $player, int $actionType, int $frequency): stdClass
    {
        $player = (string) substr($player, 0, self::LONGEST_NAME);
        return $this->read(['player' => $player, 'action_type' => $actionType, 'frequency' => $frequency]);
    }

    public function extractMap(): stdClass
    {
        return self::resultOf(function (): stdClass {
            $input = new LocalPath($this->paths[0]);
            $output = new LocalPath($this->paths[1]);
            $reply = Client::call($this->naming($input), $this->content($input));
            if (OutputFile::write($output, $reply->file) !== OutputFile::WRITTEN) {
                throw self::notWritten($input, $output, self::CANNOT_WRITE_MAP, 'Unable to create map (disk full ?)');
            }
            return $reply->result;
        });
    }

    public function draw(int $size, int $quality, int $jpegQuality, int $mode): stdClass
    {
        $look = ['size' => $size, 'quality' => $quality, 'jpeg_quality' => $jpegQuality, 'rendering_mode' => $mode];
        return self::resultOf(function () use ($look): stdClass {
            $input = new LocalPath($this->paths[1]);
            $game = new GameFolder($this->paths[0]);
            $output = new LocalPath($this->paths[2]);
            $reply = $game->draw($this->naming($input) + $look, $this->content($input));
            switch (OutputFile::write($output, $reply->file)) {
                case OutputFile::NOT_CREATED:
                    $text = "Could not save to  : $output->name";
                    throw self::notWritten($input, $output, Failure::GENERAL_ERROR, $text);
                case OutputFile::NOT_FILLED:
                    throw self::notWritten($input, $output, Failure::GENERAL_ERROR, 'error while writing to jpeg');
                default:
                    return $reply->result;
            }
        });
    }

    /** @param callable(): stdClass $work */
    private static function resultOf(callable $work): stdClass
    {
        try {
            return Client::attempt($work);
        } catch (Failure $failure) {
            return (object) ['ErrorCode' => $failure->errorCode, 'ErrorString' => $failure->errorString];
        }
    }

    /** @return array<string, string> */
    private function naming(LocalPath $input): array
    {
        $encoding = Settings::isUtf8() ? 'utf-8' : 'bytes';
        return ['function' => $this->function, 'name' => $input->name, 'encoding' => $encoding];
    }

    /** Only two functions tell why a file cannot be read. The others have one text each for every cause. */
    private function content(LocalPath $input): string
    {
        try {
            return InputFile::read($input);
        } catch (Failure $failure) {
            $givesCause = in_array($this->function, ['load_replay', 'get_actions'], true);
            if ($givesCause || $failure->getCode() !== StormbridgeException::IO) {
                throw $failure;
            }
            if (strpos($this->function, '_scm') !== false) {
                throw $failure->inRepAsm(Failure::GENERAL_ERROR, self::encoded("Unable to load file $input->name"));
            }
            $text = $this->function === 'extract_map' ? 'Unable to load .rep file' : 'Invalid replay file';
            throw $failure->inRepAsm(Failure::GENERAL_ERROR, $text);
        }
    }

    private static function notWritten(LocalPath $input, LocalPath $output, int $errorCode, string $text): Failure
    {
        $cause = Warnings::takeCause();
        // PHP calls a path missing if it leads through a file.
        $cause = is_file(dirname($output->absolute)) ? 'Not a directory' : $cause;
        return (new Failure(StormbridgeException::IO, "$input->name: $text: $cause"))
            ->inRepAsm($errorCode, self::encoded($text));
    }

    private static function encoded(string $errorString): string
    {
        return Settings::isUtf8() ? SafeText::wellFormed($errorString) : $errorString;
    }
}
