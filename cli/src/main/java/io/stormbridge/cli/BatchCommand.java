package io.stormbridge.cli;

import io.stormbridge.cli.option.EncodingOption;
import io.stormbridge.cli.option.EngineOption;
import io.stormbridge.cli.option.GameDataOption;
import io.stormbridge.cli.option.OpeningOptions;
import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.cli.support.StormbridgeCommand;
import io.stormbridge.report.internal.pack.SkipReason;
import io.stormbridge.server.batch.Batch;
import io.stormbridge.server.batch.BatchListener;
import io.stormbridge.server.batch.BatchOptions;
import io.stormbridge.server.batch.BatchSummary;
import io.stormbridge.server.batch.DuplicateCount;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code batch} command, which extracts many files into a folder of results. It checks the options and prints the
 * progress and the summary, while {@link Batch} does the work.
 */
@Command(
        name = "batch",
        description = "Extract files, folders and packs into DIR/results.jsonl. Run it again to resume.",
        sortOptions = false)
final class BatchCommand extends StormbridgeCommand {
    private static final int MOST_THREADS = 1024;

    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "Replays, maps, archives, folders, and packs: zip, 7z, tar, gz, bz2 and xz.")
    List<String> paths = List.of();

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder of results.")
    String output = "";

    @Option(names = "--images", paramLabel = "PX", description = "Draw each map into DIR/images, PX on its long side.")
    @Nullable
    Integer images;

    @Option(names = "--chk", description = "Extract each scenario into DIR/chk.")
    boolean chk;

    @Option(
            names = "--terrain",
            description = "Add each map's bases and distances, and write its grids into DIR/terrain.")
    boolean terrain;

    @Mixin
    OpeningOptions play = new OpeningOptions();

    @Option(
            names = "--skip-unknown",
            description = "Only count files of no known kind, rather than record them as errors.")
    boolean skipUnknown;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many files to work on at once (default: all cores).")
    int threads = Math.min(Runtime.getRuntime().availableProcessors(), MOST_THREADS);

    @Mixin
    EncodingOption encoding = new EncodingOption();

    @Mixin
    GameDataOption gameData = new GameDataOption();

    @Mixin
    EngineOption engine = new EngineOption();

    @Override
    protected int run(CommandStreams streams) throws IOException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw wrongUse("--threads must be from 1 to " + MOST_THREADS + ", not " + threads);
        }
        if (images != null && images < 1) {
            throw wrongUse("--images must be at least 1, not " + images);
        }
        if (output.isEmpty() || paths.contains("")) {
            throw wrongUse("a path is empty; the current folder is '.'");
        }
        List<Path> inputs = paths.stream().map(RawArguments::path).toList();
        BatchOptions options = new BatchOptions(
                images == null ? 0 : images,
                gameData.folder(),
                chk,
                threads,
                encoding.applyTo(engine.readOptions()),
                skipUnknown,
                terrain,
                play.details());
        long start = System.nanoTime();
        Map<SkipReason, Long> skipped = new EnumMap<>(SkipReason.class);
        BatchSummary summary;
        DuplicateCount duplicates;
        try (Batch batch = Batch.open(RawArguments.path(output), options)) {
            long total = streams.terminal().errorColumns() > 0 ? batch.bytesToRead(inputs) : -1;
            try (ProgressDisplay progress =
                    ProgressDisplay.start(streams, "batch", total, ProgressDisplay.Unit.BYTES)) {
                summary = batch.run(inputs, new Reporter(streams, progress, skipped));
            }
            duplicates = batch.duplicates();
        }
        print(summary, (System.nanoTime() - start) / 1e9, streams);
        printDuplicates(duplicates, streams);
        if (!skipped.isEmpty()) {
            streams.println("Skipped: " + SkipReason.describe(skipped));
        }
        return summary.errors() == 0 ? OK : FAILED;
    }

    private void print(BatchSummary summary, double seconds, CommandStreams streams) throws IOException {
        streams.println("%s: %s (%s, %s, %s, %s)"
                .formatted(
                        RawArguments.path(output).resolve("results.jsonl"),
                        count(summary.records(), "record"),
                        count(summary.replays(), "replay"),
                        count(summary.maps(), "map"),
                        count(summary.archives(), "archive"),
                        count(summary.errors(), "error")));
        long added = summary.records() - summary.earlier();
        if (summary.earlier() > 0) {
            streams.println("Resumed: " + count(summary.earlier(), "input") + " already done");
        }
        streams.println("This run: " + count(added, "record")
                + (images != null ? ", " + count(summary.pictures(), "picture") : "")
                + (chk ? ", " + count(summary.scenarios(), "scenario") : "")
                + String.format(Locale.ROOT, " in %.1f s", seconds)
                + rate(added, seconds));
    }

    /** A run of one record or none has no rate worth telling. */
    static String rate(long records, double seconds) {
        long rounded = Math.round(records / seconds);
        return records > 1 && rounded > 0 ? ", " + count(rounded, "record") + " a second" : "";
    }

    private static void printDuplicates(DuplicateCount found, CommandStreams streams) throws IOException {
        if (found.games() + found.withoutKey() == 0) {
            return;
        }
        String unknown = "; not compared: " + count(found.withoutKey(), "replay") + " from a release without gameKey";
        streams.println("Games: " + found.games() + " different, " + count(found.duplicates(), "duplicate")
                + (found.withoutKey() > 0 ? unknown : ""));
    }

    private static String count(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private record Reporter(CommandStreams streams, ProgressDisplay progress, Map<SkipReason, Long> skips)
            implements BatchListener {
        @Override
        public void skipped(SkipReason reason) {
            skips.merge(reason, 1L, Long::sum);
        }

        @Override
        public void advanced(long bytes) {
            progress.advance(bytes);
        }

        @Override
        public void noted(String message) throws IOException {
            streams.error(message);
        }
    }
}
