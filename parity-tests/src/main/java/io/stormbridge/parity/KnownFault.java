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
     * at all. It also accepts tables of format 3 that are out of order. The evidence is that the header has such a value, and the Java engine refuses the file as damaged.
     */
    BAD_HEADER("It crashes on an impossible header, accepts it, or takes the file for no archive.", "9.22"),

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
    DAMAGED_ATTRIBUTES("It does not call an archive malformed whose (attributes) are damaged.", "9.22", "9.40"),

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
    OVERSTATED_SPARSE("It refuses sparse data whose last run is overstated, which its own writer makes.", "9.40"),

    /**
     * StormLib gives a name only to the hash slots that a lookup of that name passes. The evidence is that a slot of
     * the block has the hashes of the Java engine's name, and lies where no lookup goes.
     */
    UNREACHED_SLOT("It leaves an entry nameless when no lookup reaches its hash slot.", "9.22"),

    /**
     * StormLib 9.22 guesses the size of an archive of format 2, and 9.40 cuts a size of 4 GiB or more to 32 bits. The
     * evidence is that the header holds the low 32 bits of the Java engine's size.
     */
    FORMAT2_SIZE("It misreports the size of an archive of format 2.", "9.22", "9.40"),

    /**
     * StormLib measures the room for an archive from the user data before it, and not from its header. The evidence is
     * that the engines agree once the user data is erased.
     */
    USER_DATA("It measures an archive from the user data before it.", "9.40"),

    /**
     * StormLib returns memory that it never wrote when a single-unit entry unpacks to too few bytes. The evidence is
     * that only the Java engine refuses the entry, and StormLib's last byte changes with what its memory held before.
     */
    SHORT_UNIT("It returns unwritten memory for a single unit that unpacks to too few bytes.", "9.22", "9.40"),

    /**
     * StormLib allocates whatever a file claims, and runs out of memory or time. The evidence is a table of millions of
     * rows, a sector or a single unit that is larger than the whole file.
     */
    CLAIMED_SIZE("It runs out of memory on a size that the file merely claims.", "9.22", "9.40"),

    /**
     * StormLib does not notice when it cannot seek to an entry, and reads from wherever it was. The evidence is that the
     * entry starts past the end of the file, and the Java engine refuses it as damaged.
     */
    UNCHECKED_SEEK("It reads other bytes for an entry that starts far past the end of the file.", "9.22", "9.40"),

    /**
     * StormLib does not check the MD5s of a nameless entry's stored bytes. The evidence is that the Java engine says
     * that they fail, and they do.
     */
    NAMELESS_MD5("It skips the MD5s of the stored bytes when an entry has no name.", "9.22", "9.40"),

    /**
     * Listing a nameless entry overwrites the hash under which StormLib finds it in the HET table. The evidence is that
     * StormLib finds the entry once the archive is opened again.
     */
    FORGOTTEN_HASH("It no longer finds an entry in the HET table after listing it without a name.", "9.22", "9.40"),

    /**
     * StormLib takes no name from a listfile that is damaged anywhere, while the Java engine keeps the names that come
     * well before the damage. The evidence is that both refuse the listfile, and agree once given the same names.
     */
    DROPPED_LISTFILE("It takes no name from a listfile that is damaged anywhere.", "9.22", "9.40"),

    /**
     * StormLib mixes the classic tables with the HET and BET tables when one pair is damaged. The evidence is that it
     * finds different entries with each pair alone, and gives the Java engine's answer with one of them.
     */
    CONFLICTING_TABLES("It mixes classic tables with HET and BET tables that contradict them.", "9.22", "9.40"),

    /**
     * StormLib reads outside a damaged HET or BET table, and crashes, invents entries or misses them. The evidence is an
     * array or a flag number that points outside its table. Beside classic tables, this explains only what it misses.
     */
    TABLE_OVERRUN("It reads outside a damaged HET or BET table.", "9.22", "9.40"),

    /**
     * StormLib takes a BET table of one row for cut short, and ignores it. The evidence is that the table is that small,
     * and the only differences are that the Java engine opens the archive or finds more in it.
     */
    SMALL_BET("It ignores a BET table of one row.", "9.40");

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
