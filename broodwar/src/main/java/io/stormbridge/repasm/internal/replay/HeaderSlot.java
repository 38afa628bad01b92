package io.stormbridge.repasm.internal.replay;

import static io.stormbridge.internal.LittleEndian.i32;

import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.Text;
import io.stormbridge.replay.internal.decode.HeaderLayout;
import io.stormbridge.replay.internal.decode.TextDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;

/**
 * A player's record in the header, as RepASM reads it.
 *
 * @param number the slot that the record says it is
 * @param id what commands refer to; -1 for a computer
 * @param color the header's colour index
 * @param customRgb the colour that Remastered stored
 */
record HeaderSlot(int number, int id, int type, int race, int force, Text name, int color, OptionalInt customRgb) {
    private static final int UNUSED = 0;
    private static final int COMPUTER = 1;
    private static final int HUMAN = 2;
    private static final String SUFFIX = ".2";

    /** Returns the records that are in use, in order. */
    static List<HeaderSlot> read(Replay replay, byte[] header, TextDecoder text) {
        boolean modern = replay.generation().isModern();
        List<Text> names = new ArrayList<>(Collections.nCopies(HeaderLayout.SLOT_COUNT, Text.of("")));
        List<OptionalInt> colors = new ArrayList<>(Collections.nCopies(HeaderLayout.SLOT_COUNT, OptionalInt.empty()));
        for (Player player : replay.players()) {
            int slot = player.slot();
            // In the original, a name that fills its field runs on into the next record.
            int nameAt = HeaderLayout.slot(slot) + HeaderLayout.SLOT_NAME;
            names.set(
                    slot,
                    modern ? player.name() : text.ofPlayer(slot, TextDecoder.field(header, nameAt, header.length)));
            if (player.color().custom()) {
                colors.set(slot, OptionalInt.of(player.color().rgb()));
            }
        }
        makeDistinct(names);
        List<HeaderSlot> slots = new ArrayList<>();
        for (int index = 0; index < HeaderLayout.SLOT_COUNT; index++) {
            HeaderSlot slot = read(header, HeaderLayout.slot(index), names.get(index), colors.get(index));
            // Remastered leaves open and closed slots in the header, which older versions clear.
            if (slot.type != UNUSED && !(modern && slot.name.isEmpty())) {
                slots.add(slot);
            }
        }
        return slots;
    }

    private static HeaderSlot read(byte[] header, int at, Text name, OptionalInt customRgb) {
        int number = i32(header, at + HeaderLayout.SLOT_NUMBER);
        boolean hasColor = number >= 0 && number < HeaderLayout.COLOR_COUNT;
        return new HeaderSlot(
                number,
                i32(header, at + HeaderLayout.SLOT_PLAYER_ID),
                header[at + HeaderLayout.SLOT_TYPE],
                header[at + HeaderLayout.SLOT_RACE],
                header[at + HeaderLayout.SLOT_TEAM],
                name,
                hasColor ? i32(header, HeaderLayout.COLORS + number * Integer.BYTES) : number,
                customRgb);
    }

    /**
     * Makes equal names distinct in RepASM's order. From the second slot on, it finds a name that another slot also
     * has, adds {@code .2} in the lowest such other slot, and starts again.
     */
    private static void makeDistinct(List<Text> names) {
        int index = 1;
        while (index < names.size()) {
            int twin = lowestTwin(names, index);
            if (twin < 0) {
                index++;
            } else {
                names.set(twin, withSuffix(names.get(twin)));
                index = 1;
            }
        }
    }

    private static int lowestTwin(List<Text> names, int index) {
        Text name = names.get(index);
        for (int other = 0; other < names.size() && !name.isEmpty(); other++) {
            if (other != index && names.get(other).equals(name)) {
                return other;
            }
        }
        return -1;
    }

    private static Text withSuffix(Text name) {
        byte[] old = name.bytes();
        byte[] bytes = Arrays.copyOf(old, old.length + SUFFIX.length());
        System.arraycopy(Text.of(SUFFIX).bytes(), 0, bytes, old.length, SUFFIX.length());
        return Text.of(bytes, name + SUFFIX);
    }

    boolean isHuman() {
        return type == HUMAN;
    }

    /** Training units does not count, so most players of Use Map Settings games are observers. */
    boolean observes(CommandTally tally) {
        return type != COMPUTER && !tally.constructs(id);
    }
}
