package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.VersionInfo;
import io.stormbridge.replay.Generation;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Guesses the game's version, which no replay stores. Before 1.18, the guess is the latest patch at the date of the
 * game. From 1.18 on, it comes from the file's layout.
 */
final class VersionGuess {
    private static final VersionInfo OLDEST = new VersionInfo(8, 'b', "1.08b");
    private static final NavigableMap<Long, VersionInfo> BY_RELEASE_DATE = new TreeMap<>(Map.ofEntries(
            release(1012960860, 9, 0, "1.09"),
            release(1014666240, 9, 'b', "1.09b"),
            release(1049234400, 10, 0, "1.10"),
            release(1083197460, 11, 0, "1.11"),
            release(1086115140, 11, 'b', "1.11b"),
            release(1108601100, 12, 0, "1.12"),
            release(1109265420, 12, 'b', "1.12b"),
            release(1120082400, 13, 0, "1.13"),
            release(1123884000, 13, 'b', "1.13b"),
            release(1124748000, 13, 'c', "1.13c"),
            release(1126044000, 13, 'd', "1.13d"),
            release(1126562400, 13, 'e', "1.13e"),
            release(1137625200, 13, 'f', "1.13f"),
            release(1154383200, 14, 0, "1.14"),
            release(1179223200, 15, 0, "1.15"),
            release(1187647200, 15, '1', "1.15.1"),
            release(1200438000, 15, '2', "1.15.2"),
            release(1221148800, 15, '3', "1.15.3"),
            release(1227567600, 16, 0, "1.16")));

    private VersionGuess() {}

    /** From 1.18 on this is the first version that writes the file's layout. */
    static VersionInfo guess(Generation generation, long date) {
        return switch (generation) {
            case MODERN_1_21 -> new VersionInfo(21, 0, "1.21");
            case MODERN -> new VersionInfo(18, 0, "1.18");
            case EARLY, LEGACY -> {
                Map.Entry<Long, VersionInfo> release = BY_RELEASE_DATE.floorEntry(date);
                yield release == null ? OLDEST : release.getValue();
            }
        };
    }

    private static Map.Entry<Long, VersionInfo> release(long date, int subversion, int revision, String name) {
        return Map.entry(date, new VersionInfo(subversion, revision, name));
    }
}
