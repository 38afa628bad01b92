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
