package io.stormbridge.replay.internal.opening;

import io.stormbridge.replay.internal.derive.ReplayAnalyzer;

/** Turns the times that players speak of into frames. They are times at the fastest speed. */
final class GameClock {
    private GameClock() {}

    static int frameAt(int minutes, int seconds) {
        return (minutes * 60 + seconds) * 1000 / ReplayAnalyzer.MILLIS_PER_FRAME;
    }
}
