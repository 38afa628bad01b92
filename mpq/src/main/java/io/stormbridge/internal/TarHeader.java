package io.stormbridge.internal;

/**
 * Recognises a tar pack. A tar pack stores each file at a multiple of 512 bytes, which is where readers look for an MPQ
 * header, so it would otherwise pass for the first archive in it.
 */
public final class TarHeader {
    /** The length of a header, with which a tar pack starts. */
    public static final int BYTES = 512;

    private static final int CHECKSUM = 148;
    private static final int CHECKSUM_END = 156;

    private TarHeader() {}

    /**
     * Tells whether a file's first bytes are those of a tar pack. The oldest tar format has no signature, but every
     * header has the sum of its bytes, in octal digits.
     */
    public static boolean matches(byte[] head) {
        if (head.length < BYTES) {
            return false;
        }
        int stored = 0;
        for (int at = CHECKSUM; at < CHECKSUM_END; at++) {
            if (head[at] >= '0' && head[at] <= '7') {
                stored = stored * 8 + head[at] - '0';
            } else if (head[at] != ' ' && head[at] != 0) {
                return false;
            }
        }
        int unsigned = 0;
        int signed = 0;
        for (int at = 0; at < BYTES; at++) {
            byte counted = at >= CHECKSUM && at < CHECKSUM_END ? (byte) ' ' : head[at];
            unsigned += counted & 0xFF;
            signed += counted;
        }
        // Some old programs added the bytes up with their signs.
        return stored > 0 && (stored == unsigned || stored == signed);
    }
}
