<?php

/** @generate-class-entries */

/** @var int */
const RENDER_NOTHING = 0;
/** @var int */
const RENDER_DOODADS = 1;
/** @var int */
const RENDER_RESOURCES = 2;
/** @var int */
const RENDER_STARTING_LOCATIONS = 4;
/** @var int */
const RENDER_UNITS = 8;
/** @var int */
const RENDER_ALL = 15;
/** @var int */
const REPASM_HIGH_QUALITY = 1;
/** @var int */
const REPASM_LOW_QUALITY = 0;
/** @var int */
const REPASM_ALL_ACTIONS = 0;
/** @var int */
const REPASM_BUILD_ACTIONS = 1;
/** @var int */
const REPASM_HOTKEY_ACTIONS = 2;
/** @var int */
const REPASM_RESEARCH_ACTIONS = 4;
/** @var int */
const REPASM_UPGRADE_ACTIONS = 8;
/** @var int */
const REPASM_APM = -1;

/** A result's Map. As a string it is its Name, as in RepASM 3. */
final class RepAsmMap extends stdClass
{
    public function __toString(): string {}

    public static function __set_state(array $properties): RepAsmMap {}
}

/** One of a result's Players. NormXpos and NormYpos also answer to RepASM 3's normXpos and normYpos. */
final class RepAsmPlayer extends stdClass
{
    public static function __set_state(array $properties): RepAsmPlayer {}
}

/** The failure of a stormbridge_* function. Its message names the file and the cause, and its code is a constant. */
final class StormbridgeException extends RuntimeException
{
    /**
     * The file cannot be read.
     * @var int
     */
    public const IO = 1;
    /**
     * The file is empty, or is not the kind of file that was asked for.
     * @var int
     */
    public const WRONG_KIND = 2;
    /**
     * The file ends too early.
     * @var int
     */
    public const TRUNCATED = 3;
    /**
     * A part of the file is damaged.
     * @var int
     */
    public const CORRUPT = 4;
    /**
     * A part of the file differs from its recorded checksum.
     * @var int
     */
    public const CHECKSUM = 5;
    /**
     * The work would pass a limit.
     * @var int
     */
    public const LIMIT_EXCEEDED = 6;
    /**
     * The game's graphics are missing or damaged.
     * @var int
     */
    public const GAME_DATA = 7;
    /**
     * Java or StormLib cannot run in this process.
     * @var int
     */
    public const UNAVAILABLE = 8;
    /**
     * An argument or a setting is wrong.
     * @var int
     */
    public const INVALID_ARGUMENT = 9;
    /**
     * Stormbridge itself has failed.
     * @var int
     */
    public const INTERNAL = 10;
}

function php_bw_load_replay(string $path): stdClass {}

function php_bw_load_scm(string $path): stdClass {}

function php_bw_jpg_from_scm_ratio(
    string $mpq_dir,
    string $map_path,
    string $output_path,
    int $ratio,
    int $quality = REPASM_LOW_QUALITY,
    int $jpeg_quality = 90,
    int $rendering_mode = RENDER_ALL,
): stdClass {}

function php_bw_jpg_from_scm_dim(
    string $mpq_dir,
    string $map_path,
    string $output_path,
    int $max_size,
    int $quality = REPASM_LOW_QUALITY,
    int $jpeg_quality = 90,
    int $rendering_mode = RENDER_ALL,
): stdClass {}

function php_bw_jpg_from_rep_ratio(
    string $mpq_dir,
    string $replay_path,
    string $output_path,
    int $ratio,
    int $quality = REPASM_LOW_QUALITY,
    int $jpeg_quality = 90,
    int $rendering_mode = RENDER_ALL,
): stdClass {}

function php_bw_jpg_from_rep_dim(
    string $mpq_dir,
    string $replay_path,
    string $output_path,
    int $max_size,
    int $quality = REPASM_LOW_QUALITY,
    int $jpeg_quality = 90,
    int $rendering_mode = RENDER_ALL,
): stdClass {}

function php_bw_get_actions(
    string $replay_path,
    string $player_name,
    int $action_type = REPASM_ALL_ACTIONS,
    int $frequency = 10,
): stdClass {}

function php_bw_extract_map(string $replay_path, string $output_path): stdClass {}

/**
 * Returns what `stormbridge replay --format json` prints. $include names the details to add, such as 'chat' and 'apm'.
 *
 * @throws StormbridgeException
 */
function stormbridge_replay(string $path, array $include = []): array {}

/** @throws StormbridgeException */
function stormbridge_replay_from_string(string $bytes, array $include = []): array {}

/**
 * Returns what `stormbridge map --format json` prints, for a map or for the map in a replay.
 *
 * @throws StormbridgeException
 */
function stormbridge_map(string $path, array $include = []): array {}

/** @throws StormbridgeException */
function stormbridge_map_from_string(string $bytes, array $include = []): array {}

/**
 * Returns the bytes of a JPEG or a PNG. $options are those of `stormbridge render`, such as ['size' => 256].
 *
 * @throws StormbridgeException
 */
function stormbridge_render(string $path, array $options = []): string {}

/** @throws StormbridgeException */
function stormbridge_render_from_string(string $bytes, array $options = []): string {}

/** Says in words why the latest call failed, or returns null if it did not. This covers the php_bw_* functions too. */
function stormbridge_last_error(): ?string {}
