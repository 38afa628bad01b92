package io.stormbridge.mpq;

/**
 * Says which game's rules an archive is read by. Each game ignores different parts of the format, and map protectors
 * fill those parts with false values to mislead other readers.
 */
public enum MpqKind {
    /** Decide as StormLib does: by the file's extension, then by its first bytes. */
    AUTO,
    /** A StarCraft map, whatever the file is called. The Java engine then also reads 512-byte sectors, as the game does. */
    STARCRAFT_MAP,
    /** A Warcraft III map, whatever the file is called. */
    WARCRAFT3_MAP,
    /** A StarCraft II map or mod, whatever the file is called. */
    STARCRAFT2_MAP
}
