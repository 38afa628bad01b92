package io.stormbridge.parity;

import java.util.List;
import java.util.Locale;

/**
 * The known bugs of StormLib that can explain a difference between the engines. A difference is put down to one of them
 * only with evidence from the file's own bytes, and each constant says what evidence it needs. No fault excuses a crash
 * or a hang of the Java engine. Later releases may add faults.
 */
public enum KnownFault {
    /**
     * StormLib takes a false header that a map protector has planted. The evidence is that the engines agree once the
     * false headers are erased.
     */
    DECOY_HEADER("It takes the first header, even one whose tables lie outside the file.", "9.22"),
    /**
     * StormLib invents the rows of a block table that runs past the end of the file. The evidence is that the engines
     * agree once the header gives only the rows that fit.
     */
    CUT_BLOCK_TABLE("It makes up the rows of a block table that passes the end of the file.", "9.22"),
    /**
     * StormLib can pick a false entry when the hash table runs past the end of the file. The evidence is that the
     * engines agree once the table is completed and the blocks are renumbered.
     */
    CUT_HASH_TABLE("It compacts a hash table that passes the end of the file, and so can pick a decoy.", "9.22"),
    /**
     * StormLib obeys block flags that the map's game ignores. The evidence is that the engines agree once those flags
     * are cleared.
     */
    MAP_FLAGS("It obeys block flags that the map's game ignores.", "9.22"),
    /**
     * StormLib aborts when the hash slot of {@code (signature)} points to an unused block. The evidence is that the
     * engines agree once that slot is deleted.
     */
    DEAD_SIGNATURE("It aborts when the slot of (signature) points to a block that is not in use.", "9.22"),

    /**
     * StormLib aborts on an archive that has a BET table but no classic block table. The evidence is that the engines
     * agree once the header gives the BET table's number of blocks.
     */
    BET_ONLY("It aborts on a BET table that has no block table beside it.", "9.22"),

    /**
     * StormLib crashes on a sector size that overflows, and takes a truncated archive of format 2 or 3 for no archive
     * at all. The evidence is that the header has such a value, and the Java engine refuses the file as damaged.
     */
    BAD_HEADER("It crashes on a sector size that overflows, and calls a cut archive of format 2 or 3 none.", "9.22"),

    /**
     * StormLib leaves the rest of a sector undefined when it unpacks to too few bytes. The evidence is that the engines
     * agree once all memory that StormLib allocates starts as zeros.
     */
    SHORT_SECTOR("It leaves the rest of a sector that unpacks short undefined.", "9.22"),

    /**
     * StormLib leaves the platform byte out of a locale. The evidence is that the Java engine's locale equals
     * StormLib's combined with the platform byte in the hash slot.
     */
    PLATFORM_BYTE("It leaves the platform byte out of a locale.", "9.22"),

    /**
     * StormLib hides blocks of 2 GiB or more, and lists uncompressed blocks that are larger than the file. The evidence
     * is that only one engine has an entry, and its block has such a size.
     */
    HUGE_BLOCK("It hides every block of 2 GiB or more, and lists plain ones that are larger than the file.", "9.22"),

    /**
     * StormLib does not call an archive malformed when its {@code (attributes)} entry is damaged. The evidence is that
     * the entry cannot be read. This explains only the {@code malformed} property; the entry itself is still compared.
     */
    DAMAGED_ATTRIBUTES("It does not call an archive malformed whose (attributes) are damaged.", "9.22"),

    /**
     * StormLib cannot recover a nameless entry's key when 1 to 3 bytes lie between the sector table and the data. The
     * evidence is that only StormLib lacks the key, and some key decrypts the stored bytes to such a table.
     */
    TABLE_SLACK("It cannot detect a key when 1 to 3 bytes lie between the sector table and the data.", "9.22"),
    /**
     * StormLib leaves the last byte of an ADPCM entry of odd size undefined. The evidence is that only that byte
     * differs, its sector is ADPCM, and the Java engine gives 0.
     */
    ODD_ADPCM_BYTE("It leaves the last byte of an ADPCM entry of odd size undefined.", "9.22"),
    /**
     * StormLib writes past its buffer on a single-unit patch entry that is not compressed. The evidence is that it
     * crashes or hangs on such an entry.
     */
    STORED_PATCH("It writes past its buffer on a single-unit patch entry that is not compressed.", "9.22"),
    /**
     * StormLib reports success, or hangs, on compressed data that is cut short or damaged. The evidence is that only
     * the Java engine refuses the entry, and an independent decoder refuses one of its sectors too.
     */
    DAMAGED_SECTOR("It returns success, or hangs, on packed data that is cut short or damaged.", "9.22", "9.40"),
    /**
     * StormLib refuses sparse data whose last run claims more bytes than are needed. The evidence is that only StormLib
     * refuses the entry, and one of its sectors is complete but ends in such a run.
     */
    OVERSTATED_SPARSE("It refuses sparse data whose last run is overstated, which its own writer makes.", "9.40");

    private final String reason;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> versions;

    KnownFault(String reason, String... versions) {
        this.reason = reason;
        this.versions = List.of(versions);
    }

    /** Returns the name that reports use, such as {@code map-flags}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns what StormLib does wrong, in one sentence. */
    public String reason() {
        return reason;
    }

    /** Returns the values of {@link StormLibBuild#version} that have the fault. */
    public List<String> versions() {
        return versions;
    }

    /** Tells whether that build of StormLib has the fault. */
    public boolean affects(StormLibBuild build) {
        return versions().contains(build.version());
    }
}
