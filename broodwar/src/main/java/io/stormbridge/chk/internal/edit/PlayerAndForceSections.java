package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.Force;
import io.stormbridge.chk.PlayerColor;
import io.stormbridge.chk.PlayerSlot;
import io.stormbridge.chk.PlayerSlot.Controller;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reads and writes the players' controllers (OWNR, IOWN) and races (SIDE), and the forces (FORC), which are the map's
 * teams. It also writes the players' colours. Only the fields that change are written, so invalid values in the other
 * fields are preserved.
 */
public final class PlayerAndForceSections {
    static final int PLAYERS = 12;
    static final int FORCES = 4;
    static final int FORCE_NAMES = 8;

    static final int PLAYABLE = 8;
    private static final int FORCE_FLAGS = 16;
    private static final int RANDOM_START = 1;
    private static final int ALLIED = 2;
    private static final int ALLIED_VICTORY = 4;
    private static final int SHARED_VISION = 8;
    private static final int KNOWN_FLAGS = 0xF;
    private static final List<Controller> CONTROLLERS = List.of(Controller.values());
    private static final List<Race> RACES = List.of(Race.values());

    private PlayerAndForceSections() {}

    public static List<PlayerSlot> players(MergedSections stored) {
        ByteBuffer controllers = stored.data(SectionName.OWNR);
        ByteBuffer races = stored.data(SectionName.SIDE);
        ByteBuffer forces = stored.data(SectionName.FORC);
        return IntStream.range(0, PLAYERS)
                .mapToObj(i -> new PlayerSlot(
                        pick(CONTROLLERS, UnsignedFields.u8(controllers, i), Controller.INACTIVE),
                        pick(RACES, UnsignedFields.u8(races, i), Race.INACTIVE),
                        i < PLAYABLE ? UnsignedFields.u8(forces, i) : 0,
                        stored.chk().playerColor(i)))
                .toList();
    }

    public static void writePlayers(ScenarioEdit edit, List<PlayerSlot> players) {
        requireSize(players, PLAYERS, "players");
        List<PlayerSlot> before = players(edit.old());
        for (int i = 0; i < PLAYERS; i++) {
            PlayerSlot was = before.get(i);
            PlayerSlot now = players.get(i);
            String place = UnsignedFields.element("players", i);
            if (now.controller() != was.controller()) {
                byte code = (byte) CONTROLLERS.indexOf(now.controller());
                edit.section(SectionName.OWNR).put(i, code);
                if (edit.old().find(SectionName.IOWN).isPresent()) {
                    edit.section(SectionName.IOWN).put(i, code);
                }
            }
            if (now.race() != was.race()) {
                edit.section(SectionName.SIDE).put(i, (byte) RACES.indexOf(now.race()));
            }
            if (i >= PLAYABLE && (now.force() != was.force() || !now.color().equals(was.color()))) {
                throw new EditRefusedException(place, "only the first eight players have a force and a colour to set");
            }
            if (now.force() != was.force()) {
                UnsignedFields.require(now.force(), 0, FORCES - 1, place + ".force");
                edit.section(SectionName.FORC).put(i, (byte) now.force());
            }
            if (!now.color().equals(was.color())) {
                writeColor(edit, i, now.color(), place + ".color");
            }
        }
        if (edit.old().find(SectionName.CRGB).isEmpty()) {
            addMixedColors(edit, players.subList(0, PLAYABLE));
        }
    }

    private static void writeColor(ScenarioEdit edit, int player, PlayerColor color, String place) {
        MergedSections old = edit.old();
        boolean custom = old.find(SectionName.CRGB).isPresent();
        if (color.id().isEmpty() && !custom && !old.isRemastered()) {
            throw new EditRefusedException(
                    place, "a mixed colour needs a Remastered version (206, or 64 for a hybrid)");
        }
        if (color.id().isPresent() && old.version() >= MergedSections.BROOD_WAR) {
            ByteBuffer usual = ByteBuffer.wrap(new byte[] {0, 1, 2, 3, 4, 5, 6, 7});
            ByteBuffer ids =
                    edit.section(SectionName.COLR, old.find(SectionName.COLR).orElse(usual));
            UnsignedFields.put(ids, player, 1, color.id().getAsInt(), place);
        } else if (color.id().isPresent() && !custom) {
            throw new EditRefusedException(place, "before Brood War a player's colour goes by the slot");
        }
        if (custom) {
            putCustom(edit.section(SectionName.CRGB), player, color);
        }
    }

    /** Adds a CRGB section if any colour is custom. All players are written, because zeros mean a random colour. */
    private static void addMixedColors(ScenarioEdit edit, List<PlayerSlot> players) {
        if (players.stream().anyMatch(player -> player.color().id().isEmpty())) {
            for (int i = 0; i < players.size(); i++) {
                putCustom(edit.section(SectionName.CRGB), i, players.get(i).color());
            }
        }
    }

    private static void putCustom(ByteBuffer table, int player, PlayerColor color) {
        color.id()
                .ifPresent(id ->
                        UnsignedFields.require(id, 0, 0xFF, UnsignedFields.element("players", player) + ".color"));
        int value = color.id().orElse(color.rgb());
        table.put(3 * player, new byte[] {(byte) (value >> 16), (byte) (value >> 8), (byte) value});
        int mode = color.id().isPresent() ? PlayerColorSections.MODE_ID_IN_BLUE : PlayerColorSections.MODE_RGB;
        table.put(PlayerColorSections.MODES + player, (byte) mode);
    }

    public static List<Force> forces(MergedSections stored) {
        ByteBuffer data = stored.data(SectionName.FORC);
        return IntStream.range(0, FORCES)
                .mapToObj(i -> {
                    int flags = data.get(FORCE_FLAGS + i);
                    return new Force(
                            stored.text(data, FORCE_NAMES + i * Short.BYTES, Short.BYTES),
                            (flags & RANDOM_START) != 0,
                            (flags & ALLIED) != 0,
                            (flags & ALLIED_VICTORY) != 0,
                            (flags & SHARED_VISION) != 0);
                })
                .toList();
    }

    public static void writeForces(ScenarioEdit edit, List<Force> forces) {
        requireSize(forces, FORCES, "forces");
        ByteBuffer data = edit.section(SectionName.FORC);
        for (int i = 0; i < FORCES; i++) {
            Force force = forces.get(i);
            edit.text(
                    data,
                    FORCE_NAMES + i * Short.BYTES,
                    Short.BYTES,
                    force.name(),
                    UnsignedFields.element("forces", i) + ".name");
            int flags = (force.randomStart() ? RANDOM_START : 0)
                    | (force.allied() ? ALLIED : 0)
                    | (force.alliedVictory() ? ALLIED_VICTORY : 0)
                    | (force.sharedVision() ? SHARED_VISION : 0);
            data.put(FORCE_FLAGS + i, (byte) ((data.get(FORCE_FLAGS + i) & ~KNOWN_FLAGS) | flags));
        }
    }

    private static <T> T pick(List<T> values, int code, T otherwise) {
        return code < values.size() ? values.get(code) : otherwise;
    }

    private static void requireSize(List<?> list, int size, String place) {
        if (list.size() != size) {
            throw new EditRefusedException(place, "a map has exactly " + size + ", not " + list.size());
        }
    }
}
