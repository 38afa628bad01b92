package io.stormbridge.mpq;

import java.time.Instant;
import java.util.Optional;
import java.util.StringJoiner;

/**
 * Describes one file in an archive. The sizes are what the archive claims, and a protected map (one that was damaged on
 * purpose to keep editors out) can claim anything.
 *
 * @param name the name, or one of the form {@code File00000012.xxx} when it is unknown
 * @param named whether {@code name} is the real name
 * @param locale the Windows locale id in the low 16 bits and the platform above them
 * @param hashIndex the slot in the hash table, or -1 when the archive has only a HET table
 * @param blockIndex the row in the block table
 * @param offset where the stored bytes start, counted from the archive's header
 * @param size the unpacked size in bytes
 * @param storedSize the size in the archive
 * @param flags the bits of {@link MpqFlag}
 * @param time the modification time that {@code (attributes)} records
 */
public record MpqEntry(
        String name,
        boolean named,
        int locale,
        int hashIndex,
        int blockIndex,
        long offset,
        long size,
        long storedSize,
        int flags,
        Optional<Instant> time) {
    /** The locale of an entry that serves every language. */
    public static final int NEUTRAL_LOCALE = 0;

    /** Multiplying by 2^32 over the golden ratio spreads neighbouring numbers far apart. */
    private static final int GOLDEN_RATIO = 0x9E37_79B9;

    /** Tells whether the entry has this flag. */
    public boolean has(MpqFlag flag) {
        return flag.isIn(flags);
    }

    /**
     * Tells whether this is no file, but a patch archive's note that the file of this name is deleted. An entry with
     * content is a file even if it has {@link MpqFlag#DELETE_MARKER}, since protectors set flags at random.
     */
    public boolean isDeleteMarker() {
        return size == 0 && has(MpqFlag.DELETE_MARKER);
    }

    /**
     * Hashes only the numbers that tell an archive's entries apart. The method that a record is given by default takes
     * longer to start than a short command takes to run.
     */
    @Override
    public int hashCode() {
        return GOLDEN_RATIO * blockIndex + hashIndex;
    }

    /** Describes the entry as any record does, but with the flags by name, such as {@code COMPRESSED|EXISTS}. */
    @Override
    public String toString() {
        return "MpqEntry[name=" + name + ", named=" + named + ", locale=" + locale + ", hashIndex=" + hashIndex
                + ", blockIndex=" + blockIndex + ", offset=" + offset + ", size=" + size + ", storedSize=" + storedSize
                + ", flags=" + flagNames() + ", time=" + time + "]";
    }

    /** Bits that have no name come last, in hexadecimal. */
    private String flagNames() {
        StringJoiner names = new StringJoiner("|").setEmptyValue("0");
        int unnamed = flags;
        for (MpqFlag flag : MpqFlag.values()) {
            if (has(flag)) {
                names.add(flag.name());
                unnamed &= ~flag.mask();
            }
        }
        if (unnamed != 0) {
            names.add("0x" + Integer.toHexString(unnamed));
        }
        return names.toString();
    }
}
