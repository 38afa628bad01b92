package io.stormbridge.mpq;

/** The flags that say how an entry is stored, such as whether it is compressed or encrypted. */
public enum MpqFlag {
    /** Packed with PKWARE, with no codec byte. */
    IMPLODED(0x100),
    /** Packed with the codecs that the first byte of each sector names. */
    COMPRESSED(0x200),
    /** Encrypted with a key made from the name. */
    ENCRYPTED(0x1_0000),
    /** The key also depends on the entry's position and size. */
    ADJUSTED_KEY(0x2_0000),
    /** A patch to the entry of the same name in an older archive. */
    PATCH(0x10_0000),
    /** Stored in one piece rather than in sectors. */
    SINGLE_UNIT(0x100_0000),
    /** Hides the entry of the same name in an older archive. */
    DELETE_MARKER(0x200_0000),
    /** Each sector has a checksum. */
    SECTOR_CHECKSUMS(0x400_0000),
    /** Marks the signature of some network providers. */
    SIGNATURE(0x1000_0000),
    /** The block is in use. */
    EXISTS(0x8000_0000);

    private final int mask;

    MpqFlag(int mask) {
        this.mask = mask;
    }

    /** Returns this flag's bit in the block table. */
    public int mask() {
        return mask;
    }

    /** Tells whether this flag's bit is set in {@code flags}. */
    public boolean isIn(int flags) {
        return (flags & mask) != 0;
    }
}
