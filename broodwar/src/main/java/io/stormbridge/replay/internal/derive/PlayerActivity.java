package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.CommandCursor;

/**
 * Measures how much one person produced and how often they gave orders to units, to tell players from observers.
 *
 * <p>A replay records every key press, whether or not the player could pay, and people press a key many times over. So
 * production is counted in bursts: the orders of ten seconds are one burst. A player makes about four bursts a minute.
 */
final class PlayerActivity {
    static final int FRAMES_PER_MINUTE = 1429;

    /** Three minutes, within which every opening puts up a building. */
    static final int OPENING_FRAMES = 3 * FRAMES_PER_MINUTE;

    private static final int BURST_FRAMES = 238;
    private static final int SCV = 7;
    private static final int DRONE = 41;
    private static final int PROBE = 64;

    private int bursts;
    private int burstStart;
    private boolean builds;
    private boolean trainsWorkers;
    private int orders;
    private int ordersAfterOpening;

    void count(CommandCursor command) {
        switch (command.type()) {
            case BUILD, BUILDING_MORPH -> {
                if (!EapmFilter.lands(command)) {
                    builds = true;
                    produce(command.frame());
                }
            }
            case TRAIN, UNIT_MORPH -> {
                int unit = command.u16(0);
                trainsWorkers |= unit == SCV || unit == DRONE || unit == PROBE;
                produce(command.frame());
            }
            case RIGHT_CLICK, RIGHT_CLICK_1_21, TARGETED_ORDER, TARGETED_ORDER_1_21 -> {
                orders++;
                ordersAfterOpening += command.frame() > OPENING_FRAMES ? 1 : 0;
            }
            default -> {}
        }
    }

    private void produce(int frame) {
        if (bursts == 0 || frame - burstStart >= BURST_FRAMES) {
            bursts++;
            burstStart = frame;
        }
    }

    /** Returns the number of bursts in which the person ordered buildings or units. */
    int bursts() {
        return bursts;
    }

    boolean builds() {
        return builds;
    }

    boolean trainsWorkers() {
        return trainsWorkers;
    }

    /** Returns how often the person sent units somewhere or at something. */
    int orders() {
        return orders;
    }

    int ordersAfterOpening() {
        return ordersAfterOpening;
    }

    boolean isNone() {
        return bursts == 0 && orders == 0;
    }
}
