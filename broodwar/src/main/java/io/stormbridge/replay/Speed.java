package io.stormbridge.replay;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;

/** The speeds that a game can be played at. Nearly all games are played at {@link #FASTEST}. */
public enum Speed {
    SLOWEST(0, "Slowest", 167),
    SLOWER(1, "Slower", 111),
    SLOW(2, "Slow", 83),
    NORMAL(3, "Normal", 67),
    FAST(4, "Fast", 56),
    FASTER(5, "Faster", 48),
    FASTEST(6, "Fastest", 42);

    private final int id;
    private final String label;
    private final int millisPerFrame;

    Speed(int id, String label, int millisPerFrame) {
        this.id = id;
        this.label = label;
        this.millisPerFrame = millisPerFrame;
    }

    /** Returns the speed with this number, or empty if the game has none. */
    public static Optional<Speed> of(int id) {
        return Arrays.stream(values()).filter(speed -> speed.id == id).findFirst();
    }

    /** Returns the number in the file. */
    public int id() {
        return id;
    }

    /** Returns the name that the game shows. */
    public String label() {
        return label;
    }

    /** Returns how long this many frames take at this speed. A frame is one step of the game. */
    public Duration timeOf(long frames) {
        return Duration.ofMillis(millisPerFrame).multipliedBy(frames);
    }
}
