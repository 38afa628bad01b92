package io.stormbridge.chk;

import java.util.OptionalInt;

/**
 * A player's colour.
 *
 * @param id the game's number for the colour, or empty for one that the map mixes itself
 * @param rgb the brightest shade, as {@code 0xRRGGBB}
 */
public record PlayerColor(OptionalInt id, int rgb) {
    private static final int UNKNOWN = 0x808080;

    /** Ids 0 to 15 are the classic ones, and the rest came with Remastered, which leaves out 20. */
    private static final int[] BRIGHTEST = {
        0xF40404, 0x0C48CC, 0x2CB494, 0x88409C, 0xF88C14, 0x703014, 0xCCE0D0, 0xFCFC38,
        0x088008, 0xFCFC7C, 0xECC4B0, 0x4068D4, 0x74A47C, 0x9090B8, 0xFCFC7C, 0x00E4FC,
        0xFFC4E4, 0x787800, 0xD2F53C, 0x0000E6, UNKNOWN, 0xF032E6, 0x808080, 0x3C3C3C
    };

    /** Returns the colour with this number; one that the game does not define shows as grey. */
    public static PlayerColor ofId(int id) {
        return new PlayerColor(OptionalInt.of(id), id >= 0 && id < BRIGHTEST.length ? BRIGHTEST[id] : UNKNOWN);
    }

    /** Returns a custom colour, given as {@code 0xRRGGBB}. */
    public static PlayerColor ofRgb(int rgb) {
        return new PlayerColor(OptionalInt.empty(), rgb & 0xFF_FFFF);
    }
}
