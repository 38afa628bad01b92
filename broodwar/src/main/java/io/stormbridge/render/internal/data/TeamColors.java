package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.chk.PlayerColor;
import java.util.Arrays;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Gives units their player's colour. Sprites use palette indices 8 to 15 for the coloured parts, and this class
 * replaces those with eight shades of the player's colour. A colour is passed as the game's id for it, or as the result
 * of {@link #custom}.
 */
public final class TeamColors {
    /** Leaves the palette as it is. */
    public static final int NONE = -1;

    private static final int CUSTOM = 1 << 24;
    private static final int FIRST_INDEX = 8;
    private static final int SHADES = 8;
    private static final int CLASSIC_COLORS = 16;

    /** The palette indices of each classic colour's shades, for game data that has no tunit.pcx. */
    private static final byte[] STANDARD = HexFormat.of()
            .parseHex("6F1717625EABAAA8A5A2A22DA02A29289F9E9E9E9D9D9DB6A4A4A4A3A1A1A15A"
                    + "9CB31C1A151259561312125C5C5958565453514E9692904387A7A68165615C56"
                    + "B9B8B8B8B7B7B7B68888848381936344867283826B191612333331312D2DA029"
                    + "4D4D4C26252323229A9A979795922F2C88888483819363448080803434319D9D");

    /** The brightness of each shade in 256ths, for colours that have no table. */
    private static final int[] RAMP = {256, 222, 192, 158, 122, 92, 62, 30};

    private static final int PCX_HEADER_BYTES = 128;
    private static final int PCX_LAST_COLUMN = 8;
    private static final int PCX_RUN = 0xC0;

    private final byte[] indices;

    TeamColors(byte @Nullable [] pcx) {
        indices = pcx == null ? STANDARD : firstPixels(pcx);
    }

    /** Returns the colour with this 0xRRGGBB value. */
    public static int custom(int rgb) {
        return CUSTOM | (rgb & 0xFFFFFF);
    }

    /** Returns a colour's first shade as 0xRRGGBB. An id that the game does not have is grey. */
    public static int brightest(int color) {
        return color >= CUSTOM ? color & 0xFFFFFF : PlayerColor.ofId(color).rgb();
    }

    /** Returns the tileset's palette as the units of one colour see it. */
    public int[] palette(TilesetGraphics tileset, int color) {
        int[] palette = new int[256];
        Arrays.setAll(palette, tileset::color);
        for (int i = 0; color != NONE && i < SHADES; i++) {
            palette[FIRST_INDEX + i] = color >= 0 && color < CLASSIC_COLORS
                    ? tileset.color(u8(indices, color * SHADES + i))
                    : dimmed(brightest(color), RAMP[i]);
        }
        return palette;
    }

    /** Scales each channel of 0xRRGGBB by {@code brightness / 256}. */
    public static int dimmed(int rgb, int brightness) {
        return (((rgb & 0xFF00FF) * brightness) >>> 8 & 0xFF00FF) | (((rgb & 0xFF00) * brightness) >>> 8 & 0xFF00);
    }

    /** Unpacks the start of a PCX file's first row; a damaged or narrow file gives the standard shades. */
    private static byte[] firstPixels(byte[] pcx) {
        byte[] pixels = new byte[STANDARD.length];
        if (pcx.length < PCX_HEADER_BYTES || u16(pcx, PCX_LAST_COLUMN) + 1 < pixels.length) {
            return STANDARD;
        }
        int filled = 0;
        for (int at = PCX_HEADER_BYTES; at < pcx.length && filled < pixels.length; at++) {
            boolean run = u8(pcx, at) >= PCX_RUN;
            int end = Math.min(filled + (run ? u8(pcx, at++) - PCX_RUN : 1), pixels.length);
            if (at < pcx.length) {
                Arrays.fill(pixels, filled, end, pcx[at]);
                filled = end;
            }
        }
        return filled == pixels.length ? pixels : STANDARD;
    }
}
