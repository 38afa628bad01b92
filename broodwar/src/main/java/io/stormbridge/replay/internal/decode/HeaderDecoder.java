package io.stormbridge.replay.internal.decode;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.replay.Header;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Text;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;

/** Reads the settings and the players from an unpacked header. */
public final class HeaderDecoder {
    private static final int TILESET_MASK = 7;

    private HeaderDecoder() {}

    public static Header header(byte[] data, TextDecoder text) {
        return new Header(
                u8(data, HeaderLayout.ENGINE),
                u32(data, HeaderLayout.FRAMES),
                Instant.ofEpochSecond(u32(data, HeaderLayout.START_TIME)),
                text.ofHost(TextDecoder.field(data, HeaderLayout.TITLE, HeaderLayout.TITLE_SIZE)),
                text.ofHost(TextDecoder.field(data, HeaderLayout.HOST, HeaderLayout.NAME_SIZE)),
                text.ofMap(TextDecoder.field(data, HeaderLayout.MAP_NAME, HeaderLayout.MAP_NAME_SIZE)),
                u16(data, HeaderLayout.MAP_WIDTH),
                u16(data, HeaderLayout.MAP_HEIGHT),
                u16(data, HeaderLayout.GAME_TYPE),
                u16(data, HeaderLayout.GAME_SUB_TYPE),
                u8(data, HeaderLayout.SPEED),
                u16(data, HeaderLayout.TILESET) & TILESET_MASK);
    }

    /** Returns the slots that have a name, in slot order. */
    public static List<Player> players(byte[] data, PlayerExtras extras, TextDecoder text) {
        List<Player> players = new ArrayList<>();
        for (int slot = 0; slot < HeaderLayout.SLOT_COUNT; slot++) {
            int at = HeaderLayout.slot(slot);
            if (data[at + HeaderLayout.SLOT_NAME] != 0) {
                players.add(new Player(
                        slot,
                        u8(data, at + HeaderLayout.SLOT_PLAYER_ID),
                        u8(data, at + HeaderLayout.SLOT_TYPE),
                        u8(data, at + HeaderLayout.SLOT_RACE),
                        u8(data, at + HeaderLayout.SLOT_TEAM),
                        name(data, slot, extras, text),
                        color(colorIndex(data, slot), extras.customRgb(slot))));
            }
        }
        return List.copyOf(players);
    }

    /**
     * Prefers the long name, which is UTF-8. The header's name is in the code page of the PC that saved the replay, or
     * has been replaced by question marks.
     */
    private static Text name(byte[] data, int slot, PlayerExtras extras, TextDecoder text) {
        byte[] longName = extras.longName(slot);
        int at = HeaderLayout.slot(slot) + HeaderLayout.SLOT_NAME;
        return text.ofPlayer(
                slot, longName.length > 0 ? longName : TextDecoder.field(data, at, HeaderLayout.NAME_SIZE));
    }

    /** Returns the colour number that the header stores for a slot. A slot after the eighth has its own number. */
    public static int colorIndex(byte[] data, int slot) {
        return slot < HeaderLayout.COLOR_COUNT ? i32(data, HeaderLayout.COLORS + slot * Integer.BYTES) : slot;
    }

    private static Player.Color color(int index, OptionalInt custom) {
        return custom.isPresent() ? LobbyColors.custom(index, custom.getAsInt()) : LobbyColors.stock(index);
    }
}
