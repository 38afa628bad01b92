package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InterruptGuard;
import io.stormbridge.cli.support.PlainCommand;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqExtractor;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq extract} command, which writes one entry or all entries into a folder. An entry that cannot be read is
 * reported, and the other entries are still written.
 */
@Command(name = "extract", description = "Write every entry, or one, into a folder.")
final class ExtractCommand extends ArchiveCommand implements PlainCommand {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    String file = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            description = "The folder (default: the archive's path without its extension).")
    @Nullable
    Path output;

    @Option(
            names = {"-f", "--file"},
            paramLabel = "NAME",
            description = "Extract only this entry, without its folders.")
    @Nullable
    String only;

    @Option(
            names = {"-k", "--keep"},
            description = "Keep the folders of that entry.")
    boolean keepFolders;

    @Mixin
    LocaleOption locale = new LocaleOption();

    /** Takes {@code ARCHIVE}, and {@code -o DIR} before or after it. */
    @Override
    public boolean takePlain(List<String> args) {
        List<String> operands = new ArrayList<>(args);
        int option = args.indexOf("-o");
        boolean withFolder = args.size() == 3 && (option == 0 || option == 1);
        if (withFolder) {
            operands.remove(option);
        }
        if (operands.size() != (withFolder ? 2 : 1) || !PlainCommand.areOperands(operands)) {
            return false;
        }
        if (withFolder) {
            output = RawArguments.path(operands.remove(option));
        }
        file = operands.get(0);
        return true;
    }

    @Override
    int work(CommandStreams streams) throws IOException {
        boolean complete;
        try (MpqArchive archive = open(RawArguments.path(file))) {
            complete = only == null
                    ? extract(streams, archive, MpqExtractor.paths(archive, locale.id))
                    : extractOne(streams, archive, only);
        }
        if (complete) {
            return OK;
        }
        streams.printlnError("");
        return fail(streams, "Failed to extract all files.");
    }

    private boolean extractOne(CommandStreams streams, MpqArchive archive, String name) throws IOException {
        Optional<MpqEntry> entry = find(archive, name, locale.id);
        if (entry.isEmpty()) {
            fail(streams, notFound(name, locale.id));
            return false;
        }
        String path = new GuessedExtensions(archive).of(entry.get()).replace('\\', '/');
        return extract(
                streams, archive, Map.of(entry.get(), keepFolders ? path : path.substring(path.lastIndexOf('/') + 1)));
    }

    private boolean extract(CommandStreams streams, MpqArchive archive, Map<MpqEntry, String> paths)
            throws IOException {
        Path folder = folder();
        long total = paths.keySet().stream().mapToLong(MpqEntry::size).sum();
        try (InterruptGuard interruption = InterruptGuard.watch();
                ProgressDisplay progress =
                        ProgressDisplay.start(streams, "Extracting", total, ProgressDisplay.Unit.BYTES)) {
            MpqExtractor extractor = engine.limits()
                    .applyTo(MpqExtractor.into(folder))
                    .sparing(RawArguments.path(file))
                    .withProgress(bytes -> {
                        interruption.check();
                        progress.advance(bytes);
                    });
            try {
                extractor.checkSize(archive, paths.keySet());
            } catch (MpqException e) {
                throw new Failure("Failed: " + file + ": " + e.detail());
            }
            Report report = new Report(streams, progress, interruption);
            extractor.extractAll(archive, paths, report);
            return report.complete;
        }
    }

    /** Prints a line for each entry, and remembers whether any has failed. */
    private final class Report implements MpqExtractor.Observer {
        private final CommandStreams streams;
        private final ProgressDisplay progress;
        private final InterruptGuard interruption;
        private long done;
        private boolean complete = true;

        Report(CommandStreams streams, ProgressDisplay progress, InterruptGuard interruption) {
            this.streams = streams;
            this.progress = progress;
            this.interruption = interruption;
        }

        @Override
        public void extracted(MpqEntry entry, String path) throws IOException {
            streams.printlnStored("[*] Extracted: " + path);
            advance(entry);
        }

        @Override
        public void failed(MpqEntry entry, MpqException failure) throws IOException {
            fail(streams, unreadable(entry, failure));
            complete = false;
            advance(entry);
        }

        private void advance(MpqEntry entry) {
            done += entry.size();
            progress.advanceTo(done);
            interruption.check();
        }
    }

    private Path folder() throws Failure {
        String stem = withoutExtension(file);
        Path folder = output != null ? output : RawArguments.path(stem.equals(file) ? file + "-files" : stem);
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new Failure("Failed: " + folder + " is not a folder; choose one with -o");
        }
        return folder;
    }
}
