package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqFlag;

/**
 * A new entry that is to be written. {@link EntryRules} has already checked that the archive can hold it with these
 * flags and codecs.
 *
 * @param flags the bits of {@link MpqFlag}, without {@link MpqFlag#EXISTS}
 * @param firstMask the codecs of the first sector
 * @param mask the codecs of the others
 * @param time a Windows FILETIME, or 0
 */
public record EntryAddition(
        String name, int locale, EntryContent content, int flags, int firstMask, int mask, long time) {
    private static final int ADPCM_BITS = 0xC0;

    public boolean has(MpqFlag flag) {
        return flag.isIn(flags);
    }

    public boolean isPacked() {
        return has(MpqFlag.COMPRESSED) || has(MpqFlag.IMPLODED);
    }

    public boolean isLossy() {
        return (mask & ADPCM_BITS) != 0;
    }

    public EntryAddition named(String newName) {
        return new EntryAddition(newName, locale, content, flags, firstMask, mask, time);
    }
}
