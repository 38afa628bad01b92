<?php

// The functions that give Stormbridge's own data, in UTF-8.

declare(strict_types=1);

use Stormbridge\Internal\Client;
use Stormbridge\Internal\DataCall;

/**
 * Returns what `stormbridge replay --format json` prints.
 *
 * @param array<string> $include the details to add, such as 'chat', 'apm' and 'build-orders'
 * @return array<string, mixed>
 * @throws StormbridgeException
 */
function stormbridge_replay(string $path, array $include = []): array
{
    return DataCall::ofFile(__FUNCTION__, $path)->report($include);
}

/**
 * Does as stormbridge_replay, with the content of a file.
 *
 * @param array<string> $include the details to add, such as 'chat', 'apm' and 'build-orders'
 * @return array<string, mixed>
 * @throws StormbridgeException
 */
function stormbridge_replay_from_string(string $bytes, array $include = []): array
{
    return DataCall::ofString('stormbridge_replay', $bytes)->report($include);
}

/**
 * Returns what `stormbridge map --format json` prints, for a map or for the map in a replay.
 *
 * @param array<string> $include the details to add
 * @return array<string, mixed>
 * @throws StormbridgeException
 */
function stormbridge_map(string $path, array $include = []): array
{
    return DataCall::ofFile(__FUNCTION__, $path)->report($include);
}

/**
 * Does as stormbridge_map, with the content of a file.
 *
 * @param array<string> $include the details to add
 * @return array<string, mixed>
 * @throws StormbridgeException
 */
function stormbridge_map_from_string(string $bytes, array $include = []): array
{
    return DataCall::ofString('stormbridge_map', $bytes)->report($include);
}

/**
 * Returns the bytes of a JPEG or a PNG of a map, or of the map in a replay.
 *
 * @param array<string, string|int|bool|list<string>|null> $options those of `stormbridge render`, by name
 * @throws StormbridgeException
 */
function stormbridge_render(string $path, array $options = []): string
{
    return DataCall::ofFile(__FUNCTION__, $path)->picture($options);
}

/**
 * Does as stormbridge_render, with the content of a file.
 *
 * @param array<string, string|int|bool|list<string>|null> $options those of `stormbridge render`, by name
 * @throws StormbridgeException
 */
function stormbridge_render_from_string(string $bytes, array $options = []): string
{
    return DataCall::ofString('stormbridge_render', $bytes)->picture($options);
}

/** Says in words why the latest call failed, or returns null if it did not. This covers the php_bw_* functions too. */
function stormbridge_last_error(): ?string
{
    return Client::lastError();
}
