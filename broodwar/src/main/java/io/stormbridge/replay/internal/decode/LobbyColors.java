package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.PlayerColor;
import io.stormbridge.replay.Player;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * Works out the colours that the game shows. The stock colours have the values that Remastered stores in replays, a few
 * of which differ from the palette's.
 */
public final class LobbyColors {
    private static final int GREY = 0x808080;
    private static final int[] RGB = {
        0xF40404, 0x0C48CC, 0x2CB494, 0x88409C, 0xF88C14, 0x703014, 0xCCE0D0, 0xFCFC38,
        0x088008, 0xFCFC7C, 0xECC4B0, 0x4068D4, 0x74A47C, 0x7290B8, 0xFCFC7C, 0x00E4FC,
        0xFFC4E4, 0x808000, 0xD2F53C, 0x000080, 0x4068D4, 0xF032E6, 0x808080, 0x3C3C3C
    };
    private static final String[] NAMES = {
        "Red", "Blue", "Teal", "Purple", "Orange", "Brown", "White", "Yellow",
        "Green", "Pale Yellow", "Tan", "Aqua", "Pale Green", "Blueish Grey", "Pale Yellow", "Cyan",
        "Pink", "Olive", "Lime", "Navy", "Dark Aqua", "Magenta", "Grey", "Black"
    };
    /** Aqua has the same RGB value as Dark Aqua. Remastered offers only Dark Aqua, so a search by value skips Aqua. */
    private static final int AQUA = 11;

    private LobbyColors() {}

    /** Returns the stock colour with this number; grey for a number that has none. */
    public static Player.Color stock(int id) {
        return new Player.Color(id, isStock(id) ? RGB[id] : GREY, false);
    }

    /** Returns a colour that the replay stores, with the header's index as its id unless it is a stock colour. */
    static Player.Color custom(int index, int rgb) {
        return new Player.Color(idOf(rgb, index), rgb, true);
    }

    /**
     * Returns the players with the colours that they have on this map. The game shuffles the eight places of the map's
     * colour table among the players, and the header stores each player's place. A colour that the replay itself
     * stores comes first. A map that cannot be read leaves the players as they are.
     */
    public static List<Player> onMap(List<Player> players, ToIntFunction<Player> placeOf, PartReader<Chk> map) {
        if (players.stream().noneMatch(player -> dependsOnMap(player, placeOf.applyAsInt(player)))) {
            return players;
        }
        try {
            Chk chk = map.read();
            return players.stream()
                    .map(player -> onMap(player, placeOf.applyAsInt(player), chk))
                    .toList();
        } catch (BroodWarException e) {
            // The header's players are of use without a map. Whoever asks for the map is told of the damage.
            return players;
        }
    }

    private static boolean dependsOnMap(Player player, int place) {
        return !player.color().custom() && place >= 0 && place < HeaderLayout.COLOR_COUNT;
    }

    private static Player onMap(Player player, int place, Chk map) {
        if (!dependsOnMap(player, place)) {
            return player;
        }
        PlayerColor ofMap = map.playerColor(place);
        Player.Color shown = ofMap.id().isPresent()
                ? stock(ofMap.id().getAsInt())
                : new Player.Color(idOf(ofMap.rgb(), place), ofMap.rgb(), false);
        return new Player(
                player.slot(), player.id(), player.type(), player.race(), player.team(), player.name(), shown);
    }

    private static int idOf(int rgb, int otherwise) {
        for (int stock = 0; stock < RGB.length; stock++) {
            if (RGB[stock] == rgb && stock != AQUA) {
                return stock;
            }
        }
        return otherwise;
    }

    /** Returns the English name of a stock colour. */
    public static Optional<String> name(int id, int rgb) {
        return isStock(id) && RGB[id] == rgb ? Optional.of(NAMES[id]) : Optional.empty();
    }

    private static boolean isStock(int id) {
        return id >= 0 && id < RGB.length;
    }
}
