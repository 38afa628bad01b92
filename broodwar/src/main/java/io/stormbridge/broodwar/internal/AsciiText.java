package io.stormbridge.broodwar.internal;

/** Tests whether text is plain ASCII, which reads the same in all of the game's encodings and so needs no detection. */
public final class AsciiText {
    private AsciiText() {}

    /** Tells whether every byte is below 128. */
    public static boolean covers(byte[] text) {
        for (byte b : text) {
            if (b < 0) {
                return false;
            }
        }
        return true;
    }
}
