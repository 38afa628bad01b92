package io.stormbridge.replay;

import java.util.Optional;

/**
 * A player's colour.
 *
 * @param id the number of the stock colour that equals a custom one, and otherwise the header's index
 * @param rgb as 0xRRGGBB
 * @param custom whether the replay stores this very colour, as Remastered does; if not, the map's own colour table may
 *     give the index another meaning
 */
public record PlayerColor(int id, int rgb, boolean custom) {
    private static final int GREY = 0x808080;
    private static final int[] STOCK_RGB = {
        0xF40404, 0x0C48CC, 0x2CB494, 0x88409C, 0xF88C14, 0x703014, 0xCCE0D0, 0xFCFC38,
        0x088008, 0xFCFC7C, 0xECC4B0, 0x4068D4, 0x74A47C, 0x7290B8, 0xFCFC7C, 0x00E4FC,
        0xFFC4E4, 0x808000, 0xD2F53C, 0x000080, 0x4068D4, 0xF032E6, 0x808080, 0x3C3C3C
    };
    private static final String[] STOCK_NAMES = {
        "Red", "Blue", "Teal", "Purple", "Orange", "Brown", "White", "Yellow",
        "Green", "Pale Yellow", "Tan", "Aqua", "Pale Green", "Blueish Grey", "Pale Yellow", "Cyan",
        "Pink", "Olive", "Lime", "Navy", "Dark Aqua", "Magenta", "Grey", "Black"
    };
    /** Has the RGB of Dark Aqua, which is the one that Remastered offers. */
    private static final int AQUA = 11;

    /** Returns the stock colour with this number; grey for a number that has none. */
    public static PlayerColor stock(int id) {
        return new PlayerColor(id, isStock(id) ? STOCK_RGB[id] : GREY, false);
    }

    /** Returns this colour replaced by a custom one. */
    public PlayerColor withRgb(int customRgb) {
        for (int stock = 0; stock < STOCK_RGB.length; stock++) {
            if (STOCK_RGB[stock] == customRgb && stock != AQUA) {
                return new PlayerColor(stock, customRgb, true);
            }
        }
        return new PlayerColor(id, customRgb, true);
    }

    /** Returns the English name, if this is one of the stock colours. */
    public Optional<String> name() {
        return isStock(id) && STOCK_RGB[id] == rgb ? Optional.of(STOCK_NAMES[id]) : Optional.empty();
    }

    private static boolean isStock(int id) {
        return id >= 0 && id < STOCK_RGB.length;
    }
}
