<?php

// The constants and the eight functions of RepASM 4.1.3. The parameters take null, since an extension's functions do
// and old sites rely on that.

declare(strict_types=1);

use Stormbridge\Internal\RepAsmCall;

const RENDER_NOTHING = 0;
const RENDER_DOODADS = 1;
const RENDER_RESOURCES = 2;
const RENDER_STARTING_LOCATIONS = 4;
const RENDER_UNITS = 8;
const RENDER_ALL = 15;
const REPASM_HIGH_QUALITY = 1;
const REPASM_LOW_QUALITY = 0;
const REPASM_ALL_ACTIONS = 0;
const REPASM_BUILD_ACTIONS = 1;
const REPASM_HOTKEY_ACTIONS = 2;
const REPASM_RESEARCH_ACTIONS = 4;
const REPASM_UPGRADE_ACTIONS = 8;
const REPASM_APM = -1;

/** Describes a replay: its players, its map and its likely winner. */
function php_bw_load_replay(?string $path): stdClass
{
    return (new RepAsmCall(__FUNCTION__, compact('path')))->read();
}

/** Describes a map. */
function php_bw_load_scm(?string $path): stdClass
{
    return (new RepAsmCall(__FUNCTION__, compact('path')))->read();
}

/** Writes a JPEG of a map, at its full size divided by $ratio. */
function php_bw_jpg_from_scm_ratio(
    ?string $mpq_dir,
    ?string $map_path,
    ?string $output_path,
    ?int $ratio,
    ?int $quality = REPASM_LOW_QUALITY,
    ?int $jpeg_quality = 90,
    ?int $rendering_mode = RENDER_ALL
): stdClass {
    return (new RepAsmCall(__FUNCTION__, compact('mpq_dir', 'map_path', 'output_path')))
        ->draw((int) $ratio, (int) $quality, (int) $jpeg_quality, (int) $rendering_mode);
}

/** Writes a JPEG of a map, with a long side of $max_size pixels. */
function php_bw_jpg_from_scm_dim(
    ?string $mpq_dir,
    ?string $map_path,
    ?string $output_path,
    ?int $max_size,
    ?int $quality = REPASM_LOW_QUALITY,
    ?int $jpeg_quality = 90,
    ?int $rendering_mode = RENDER_ALL
): stdClass {
    return (new RepAsmCall(__FUNCTION__, compact('mpq_dir', 'map_path', 'output_path')))
        ->draw((int) $max_size, (int) $quality, (int) $jpeg_quality, (int) $rendering_mode);
}

/** Writes a JPEG of a replay's map, at its full size divided by $ratio. */
function php_bw_jpg_from_rep_ratio(
    ?string $mpq_dir,
    ?string $replay_path,
    ?string $output_path,
    ?int $ratio,
    ?int $quality = REPASM_LOW_QUALITY,
    ?int $jpeg_quality = 90,
    ?int $rendering_mode = RENDER_ALL
): stdClass {
    return (new RepAsmCall(__FUNCTION__, compact('mpq_dir', 'replay_path', 'output_path')))
        ->draw((int) $ratio, (int) $quality, (int) $jpeg_quality, (int) $rendering_mode);
}

/** Writes a JPEG of a replay's map, with a long side of $max_size pixels. */
function php_bw_jpg_from_rep_dim(
    ?string $mpq_dir,
    ?string $replay_path,
    ?string $output_path,
    ?int $max_size,
    ?int $quality = REPASM_LOW_QUALITY,
    ?int $jpeg_quality = 90,
    ?int $rendering_mode = RENDER_ALL
): stdClass {
    return (new RepAsmCall(__FUNCTION__, compact('mpq_dir', 'replay_path', 'output_path')))
        ->draw((int) $max_size, (int) $quality, (int) $jpeg_quality, (int) $rendering_mode);
}

/** Lists a player's actions, or that player's actions per minute, in periods of $frequency seconds. */
function php_bw_get_actions(
    ?string $replay_path,
    ?string $player_name,
    ?int $action_type = REPASM_ALL_ACTIONS,
    ?int $frequency = 10
): stdClass {
    return (new RepAsmCall(__FUNCTION__, compact('replay_path')))
        ->listActions((string) $player_name, (int) $action_type, (int) $frequency);
}

/** Writes a replay's map as a map file. */
function php_bw_extract_map(?string $replay_path, ?string $output_path): stdClass
{
    return (new RepAsmCall(__FUNCTION__, compact('replay_path', 'output_path')))->extractMap();
}
