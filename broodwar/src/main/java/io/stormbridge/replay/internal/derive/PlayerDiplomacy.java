package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;

/**
 * Tracks whom one person allied with and shared vision with. Each alliance or vision command holds the person's whole
 * list of slots, so the last command before a moment gives the state at that moment. A list is kept as one bit for each
 * slot.
 */
final class PlayerDiplomacy {
    /** The moments at which alliances are looked at. Later changes are betrayals, or a way to end the game. */
    enum Stage {
        /** After 90 seconds, when most teams have formed. */
        EARLY,
        /** After five minutes, or half of a shorter game. */
        SETTLED,
        /** After half of the game. */
        HALFWAY
    }

    private static final int EARLY_FRAMES = 2142;
    private static final int SETTLED_FRAMES = 5 * PlayerActivity.FRAMES_PER_MINUTE;

    /** Slot 11, the neutral player, is always listed as an ally. */
    private static final int ALLY_SLOTS = 11;

    private final int[] stageEnds;
    private final int[] allies;
    private int vision;
    private boolean declared;

    PlayerDiplomacy(int gameFrames) {
        int halfway = Math.max(EARLY_FRAMES, gameFrames / 2);
        stageEnds = new int[] {EARLY_FRAMES, Math.min(SETTLED_FRAMES, halfway), halfway};
        allies = new int[stageEnds.length];
    }

    /** Returns the slots that an Alliance command allies with, be the victory shared or not. */
    static int alliedSlots(CommandCursor command) {
        int twoBitsPerSlot = command.i32(0);
        int slots = 0;
        for (int slot = 0; slot < ALLY_SLOTS; slot++) {
            if (((twoBitsPerSlot >>> (2 * slot)) & 3) != 0) {
                slots |= 1 << slot;
            }
        }
        return slots;
    }

    /** Tells whether both have sent lists of allies, and neither lists the other once the game has settled. */
    static boolean areDeclaredEnemies(PlayerTally a, PlayerTally b) {
        return a.diplomacy.declared
                && b.diplomacy.declared
                && !a.diplomacy.isAlliedWith(b, Stage.SETTLED)
                && !b.diplomacy.isAlliedWith(a, Stage.SETTLED);
    }

    void follow(CommandCursor command) {
        if (command.type() == CommandType.ALLIANCE) {
            for (int stage = 0; stage < stageEnds.length; stage++) {
                if (command.frame() <= stageEnds[stage]) {
                    allies[stage] = alliedSlots(command);
                    declared = true;
                }
            }
        } else if (command.type() == CommandType.VISION && command.frame() <= stageEnds[index(Stage.SETTLED)]) {
            vision = command.u16(0);
        }
    }

    /** Tells whether the person sent any list of allies in the first half of the game. */
    boolean hasDeclared() {
        return declared;
    }

    boolean isAlliedWith(PlayerTally other, Stage stage) {
        return (allies[index(stage)] & other.slotBit()) != 0;
    }

    /** Tells whether the other person sees what this one sees, once the game has settled. */
    boolean sharesVisionWith(PlayerTally other) {
        return (vision & other.slotBit()) != 0;
    }

    private static int index(Stage stage) {
        return switch (stage) {
            case EARLY -> 0;
            case SETTLED -> 1;
            case HALFWAY -> 2;
        };
    }
}
