package io.stormbridge.repasm.internal.map;

import io.stormbridge.replay.Player;
import io.stormbridge.replay.internal.decode.LobbyColors;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * A player colour with the name and the HTML value that RepASM gives it. These can differ from the game's, and must
 * stay as they are because PHP sites compare against them.
 */
public record RepAsmColor(int id, String name, int html) {
    private static final String[] NAMES = {
        "Red", "Blue", "Teal", "Purple", "Orange", "Brown", "White", "Yellow",
        "Green", "Pale yellow", "Tan", "Aqua", "Pale green", "Blueish gray", "Pale yellow", "Cyan"
    };
    private static final int[] HTML = {
        0xFF0000, 0x0000FF, 0x209070, 0x88409C, 0xE87824, 0x5C2C14,
        0xFFFFFF, 0xDCDC3C, 0x0F930F, 0xFCFC8F, 0xEFCEBD, 0x547CDC
    };
    private static final int REMASTERED_COLORS = 24;

    public static RepAsmColor of(int id) {
        return new RepAsmColor(id, nameOf(id), id >= 0 && id < HTML.length ? HTML[id] : 0);
    }

    /** Describes a colour that Remastered stored. One that RepASM has no value for gets its true one. */
    public static RepAsmColor ofCustom(int rgb) {
        Player.Color nearest = IntStream.range(0, REMASTERED_COLORS)
                .mapToObj(LobbyColors::stock)
                .min(Comparator.comparingInt(stock -> distance(stock.rgb(), rgb)))
                .orElseThrow();
        int id = nearest.id();
        String name = id < NAMES.length ? NAMES[id] : nearest.name().orElseThrow();
        return new RepAsmColor(id, name, id < HTML.length && nearest.rgb() == rgb ? HTML[id] : rgb);
    }

    private static String nameOf(int id) {
        return switch (id) {
            case 17, 22 -> "Black";
            case 18 -> "Neon Blue";
            case 21 -> "Lavender";
            case 30 -> "Sky Blue";
            case 33 -> "Purple";
            default -> id >= 0 && id < NAMES.length ? NAMES[id] : "Unsupported";
        };
    }

    private static int distance(int a, int b) {
        int sum = 0;
        for (int shift = 0; shift < 24; shift += Byte.SIZE) {
            int difference = ((a >> shift) & 0xFF) - ((b >> shift) & 0xFF);
            sum += difference * difference;
        }
        return sum;
    }
}
