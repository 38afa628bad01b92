package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqFlag;

/** Where and how one entry is stored: a row of the block or BET table. The offset counts from the header. */
record Block(long offset, long storedSize, long size, int flags) {
    boolean has(MpqFlag flag) {
        return flag.isIn(flags);
    }

    boolean isPacked() {
        return has(MpqFlag.COMPRESSED) || has(MpqFlag.IMPLODED);
    }

    /** Tells whether this is a protector's decoy that claims to hold more plain bytes than the whole file has. */
    boolean isLargerThan(Source source) {
        return !isPacked() && size > source.size();
    }
}
