package io.stormbridge.repasm.internal.replay;

/** Converts between frames and seconds as RepASM does: at 23.8 frames a second, whatever the game's speed. */
final class RepAsmClock {
    /** Single precision, as in the original, which makes ten seconds 237 frames. */
    private static final double FRAMES_PER_SECOND = 23.8f;

    private RepAsmClock() {}

    static int seconds(long frame) {
        return (int) (frame / FRAMES_PER_SECOND);
    }

    static int frames(int seconds) {
        return (int) (seconds * FRAMES_PER_SECOND);
    }

    static int perMinute(int count, int seconds) {
        return (int) (60L * count / seconds);
    }
}
