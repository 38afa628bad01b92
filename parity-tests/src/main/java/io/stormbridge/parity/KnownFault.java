package io.stormbridge.parity;

import java.util.List;
import java.util.Locale;

/**
 * A fault of StormLib that explains a difference. None is assumed from an engine's word: each needs evidence in the
 * file's own bytes, and none excuses a crash or a hang of the Java engine. Later releases may add faults.
 */
public enum KnownFault {
    /** Holds when StormLib agrees with the Java engine once the decoy headers are wiped. */
    DECOY_HEADER("It takes the first header, even one whose tables lie outside the file.", "9.22"),
    /** Holds when StormLib agrees with the Java engine once the header gives the length that fits. */
    CUT_BLOCK_TABLE("It makes up the rows of a block table that passes the end of the file.", "9.22"),
    /** Holds when StormLib agrees with the Java engine once the table is whole and the blocks are renumbered. */
    CUT_HASH_TABLE("It compacts a hash table that passes the end of the file, and so can pick a decoy.", "9.22"),
    /** Holds when StormLib agrees with the Java engine once those flags are cleared. */
    MAP_FLAGS("It obeys block flags that the map's game ignores.", "9.22"),
    /** Holds when StormLib agrees with the Java engine once that slot is deleted. */
    DEAD_SIGNATURE("It aborts when the slot of (signature) points to a block that is not in use.", "9.22"),

    /** Holds when StormLib agrees with the Java engine once the header gives the BET table's count. */
    BET_ONLY("It aborts on a BET table that has no block table beside it.", "9.22"),

    /** Holds when the Java engine refuses the file as damaged, and its header has such a value. */
    BAD_HEADER("It crashes on a sector size that overflows, and calls a cut archive of format 2 or 3 none.", "9.22"),

    /** Holds when StormLib agrees with the Java engine once all memory that it allocates starts as zeros. */
    SHORT_SECTOR("It leaves the rest of a sector that unpacks short undefined.", "9.22"),

    /** Holds when the Java engine gives StormLib's locale together with the byte that the slot has. */
    PLATFORM_BYTE("It leaves the platform byte out of a locale.", "9.22"),

    /** Holds when only one engine has an entry, and the block table has a live block of such a size. */
    HUGE_BLOCK("It hides every block of 2 GiB or more, and lists plain ones that are larger than the file.", "9.22"),

    /** Holds for that property alone, when {@code (attributes)} cannot be read, which is compared in its turn. */
    DAMAGED_ATTRIBUTES("It does not call an archive malformed whose (attributes) are damaged.", "9.22"),

    /** Holds when only StormLib lacks the key, and one exists that makes such a sector table of the stored bytes. */
    TABLE_SLACK("It cannot detect a key when 1 to 3 bytes lie between the sector table and the data.", "9.22"),
    /** Holds for the last byte alone, when that sector is ADPCM and the Java engine gives 0. */
    ODD_ADPCM_BYTE("It leaves the last byte of an ADPCM entry of odd size undefined.", "9.22"),
    /** Holds for StormLib's crash on such an entry. */
    STORED_PATCH("It writes past its buffer on a single-unit patch entry that is not compressed.", "9.22"),
    /** Holds when only the Java engine refuses an entry, and a decoder that is not its own refuses a sector. */
    DAMAGED_SECTOR("It returns success, or hangs, on packed data that is cut short or damaged.", "9.22", "9.40"),
    /** Holds when only StormLib refuses an entry, and a sector has all its bytes but a last run that claims more. */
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
