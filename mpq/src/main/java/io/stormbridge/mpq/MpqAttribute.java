package io.stormbridge.mpq;

/**
 * The facts that an archive can record about each entry. It keeps them in an optional entry called
 * {@code (attributes)}.
 */
public enum MpqAttribute {
    /** The CRC-32 of the content. */
    CRC32(1),
    /** The modification time. */
    TIME(2),
    /** The MD5 of the content. */
    MD5(4);

    private final int mask;

    MpqAttribute(int mask) {
        this.mask = mask;
    }

    /** Returns this attribute's bit in the flag word of {@code (attributes)}. */
    public int mask() {
        return mask;
    }
}
