package io.stormbridge.mpq.internal.engine.table;

import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;

/**
 * One row of the block table or the BET table, which says where and how an entry is stored. The offset is counted from
 * the archive's header.
 */
public record BlockRow(long offset, long storedSize, long size, int flags) {
    public boolean has(MpqFlag flag) {
        return flag.isIn(flags);
    }

    public boolean isPacked() {
        return has(MpqFlag.COMPRESSED) || has(MpqFlag.IMPLODED);
    }

    /** Tells whether this is a protector's decoy that claims to hold more plain bytes than the whole file has. */
    public boolean isLargerThan(ArchiveSource source) {
        return !isPacked() && size > source.size();
    }
}
