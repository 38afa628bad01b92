package io.stormbridge.broodwar.internal;

/** The part of text on which all of the game's encodings agree. */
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
