<?php

declare(strict_types=1);

namespace Stormbridge\Internal;

use StormbridgeException;

/**
 * The folder of the game's graphics that a picture function is given.
 *
 * The command line reads that folder. The service opens no path that a request names, and draws with its own game data.
 * So that a wrong folder is the same error everywhere, this class looks at the names in the folder on the service's
 * behalf.
 */
final class GameFolder
{
    /** The name that asks for the service's game data on a host that has no copy of the game. */
    private const OF_SERVICE = 'service:';

    private LocalPath $path;

    /** Fails if open_basedir does not allow the folder, or an archive in it. */
    public function __construct(string $name)
    {
        $this->path = new LocalPath($name === self::OF_SERVICE ? '' : $name);
        $this->path->name = $name;
        foreach (ini_get('open_basedir') ? $this->entries() ?? [] : [] as $entry) {
            if (strcasecmp(substr($entry, -4), '.mpq') === 0) {
                new LocalPath($this->resolved() . "/$entry");
            }
        }
    }

    /**
     * Makes a call that draws with this folder, and returns its reply.
     *
     * @param array<string, mixed> $arguments
     */
    public function draw(array $arguments, string $content): Reply
    {
        $name = $this->path->name;
        if ($name === '') {
            return Client::call($arguments, $content);
        }
        if (!Client::usesService()) {
            if ($name === self::OF_SERVICE) {
                throw new Failure(StormbridgeException::GAME_DATA, "The game folder '$name' needs STORMBRIDGE_URL");
            }
            return Client::call($arguments + ['game_data' => $name, 'game_folder' => $this->resolved()], $content);
        }
        $fault = $name === self::OF_SERVICE ? null : $this->fault();
        // A fault of the input is reported before one of the folder, so the call is made in either case.
        $reply = Client::call($arguments + ['game_data' => $fault === null ? $name : ''], $content);
        if ($fault !== null) {
            throw $fault;
        }
        return $reply;
    }

    /** Returns the failure that the Java class GameFolder has for a folder with no game data. */
    private function fault(): ?Failure
    {
        $entries = $this->entries();
        $has = static fn (string $name): bool => (bool) preg_grep('/^' . preg_quote($name) . '$/iD', $entries ?? []);
        if (($has('broodat.mpq') && $has('stardat.mpq')) || $has('tileset') || $has('.build.info')) {
            return null;
        }
        $missing = $has('broodat.mpq') ? 'stardat.mpq' : 'broodat.mpq';
        $folder = $this->resolved();
        $cause = "has no $missing; give a folder with StarDat.mpq and BrooDat.mpq, or with the files extracted from "
            . 'them, or the folder of StarCraft: Remastered, which has .build.info';
        if ($entries === null) {
            $cause = is_file($folder) ? 'Not a directory' : InputFile::whyNotOpened($folder);
            $cause = "cannot read the game folder: $cause";
        }
        return (new Failure(StormbridgeException::GAME_DATA, "$folder: $cause"))
            ->inRepAsm(Failure::GENERAL_ERROR, "Unable to load file {$this->path->name}/$missing");
    }

    /** @return ?array<string> the names in the folder, or null if it cannot be listed */
    private function entries(): ?array
    {
        return is_dir($this->path->absolute) ? (scandir($this->path->absolute) ?: null) : null;
    }

    private function resolved(): string
    {
        return realpath($this->path->absolute) ?: $this->path->absolute;
    }
}
