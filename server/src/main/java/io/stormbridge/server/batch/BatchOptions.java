package io.stormbridge.server.batch;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.report.internal.detail.ReplayDetail;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * The options of a {@link Batch}: what it writes beside the records, and how it reads its inputs.
 *
 * @param imagePixels the long side of the pictures, or 0 for none
 * @param gameData the folder of the game's graphics, or nothing for the built-in colours
 * @param chk whether scenarios are extracted
 * @param threads how many files are worked on at once
 * @param reading the engine, the encoding and the limits
 * @param skipUnknown whether a file of no known kind is only counted, and gets no error record
 * @param terrain whether the terrain of each map is worked out
 * @param details the lists that are added to each replay's report, such as its openings
 */
public record BatchOptions(
        int imagePixels,
        Optional<Path> gameData,
        boolean chk,
        int threads,
        ReadOptions reading,
        boolean skipUnknown,
        boolean terrain,
        Set<ReplayDetail> details) {
    /** Copies the set. */
    public BatchOptions {
        details = Set.copyOf(details);
    }

    /** Makes options without terrain or details. */
    public BatchOptions(
            int imagePixels,
            Optional<Path> gameData,
            boolean chk,
            int threads,
            ReadOptions reading,
            boolean skipUnknown) {
        this(imagePixels, gameData, chk, threads, reading, skipUnknown, false, Set.of());
    }

    /** Makes options under which a file of no known kind is an error. */
    public BatchOptions(int imagePixels, Optional<Path> gameData, boolean chk, int threads, ReadOptions reading) {
        this(imagePixels, gameData, chk, threads, reading, false);
    }
}
