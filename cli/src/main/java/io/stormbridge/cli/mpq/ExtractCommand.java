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
import io.stormbridge.mpq.internal.name.EntryNames;
import io.stormbridge.mpq.internal.name.ExtractionPaths;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq extract} command, which writes all entries or the chosen ones into a folder. An entry that cannot be read is
 * reported, and the other entries are still written.
 */
@Command(name = "extract", description = "Write every entry, or the chosen ones, into a folder.")
final class ExtractCommand extends NameRecoveringCommand implements PlainCommand {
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
            description = "Extract only this entry, without its folders. May be repeated.")
    List<String> names = new ArrayList<>();

    @Option(
            names = {"-k", "--keep"},
            description = "Keep the folders of the entries that -f names.")
    boolean keepFolders;

    @Option(names = "--restore-times", description = "Give each file the time that the archive records for it.")
    boolean restoreTimes;

    @Mixin
    EntryFilter filter = new EntryFilter();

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
        if (!names.isEmpty() && filter.isGiven()) {
            throw wrongUse("--file does not go together with --include or --exclude");
        }
        boolean complete;
        try (MpqArchive archive = openToRead(streams, RawArguments.path(file))) {
            complete = names.isEmpty()
                    ? extract(streams, archive, filteredPaths(archive))
                    : extractNamed(streams, archive);
        }
        if (complete) {
            return OK;
        }
        streams.printlnError("");
        return fail(streams, "Failed to extract all files.");
    }

    /** The paths are chosen before the filter applies, so that an entry has the same path with any filter. */
    private Map<MpqEntry, String> filteredPaths(MpqArchive archive) throws IOException {
        Map<MpqEntry, String> paths = MpqExtractor.paths(archive, locale.id);
        if (!filter.isGiven()) {
            return paths;
        }
        GuessedExtensions listed = new GuessedExtensions(archive);
        Map<MpqEntry, String> chosen = new LinkedHashMap<>(paths);
        chosen.keySet().removeIf(entry -> !filter.accepts(listed.of(entry)));
        if (chosen.isEmpty()) {
            throw new Failure("Failed: " + file + ": no entry is left by --include and --exclude");
        }
        return chosen;
    }

    private boolean extractNamed(CommandStreams streams, MpqArchive archive) throws IOException {
        boolean allFound = true;
        Map<String, MpqEntry> entries = new LinkedHashMap<>();
        for (String name : names) {
            MpqEntry entry = findMeant(archive, name, locale).orElse(null);
            if (entry == null || entry.isDeleteMarker()) {
                fail(streams, entry == null ? notFound(name, locale.id) : deleteMarker(entry));
                allFound = false;
            } else {
                entries.putIfAbsent(EntryNames.fold(entry.name()), entry);
            }
        }
        if (entries.isEmpty()) {
            return false;
        }
        GuessedExtensions listed = new GuessedExtensions(archive);
        Map<MpqEntry, String> paths = ExtractionPaths.of(
                archive,
                List.copyOf(entries.values()),
                entry -> keepFolders ? listed.of(entry) : withoutFolders(listed.of(entry)),
                ExtractionPaths::onDisk,
                locale.id);
        return extract(streams, archive, paths) && allFound;
    }

    private static String withoutFolders(String name) {
        return name.substring(name.replace('\\', '/').lastIndexOf('/') + 1);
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
                    .withFileTimes(restoreTimes)
                    .withProgress(bytes -> {
                        interruption.check();
                        progress.advance(bytes);
                    });
            for (Path patch : patches) {
                extractor = extractor.sparing(patch);
            }
            try {
                extractor.checkSize(archive, paths.keySet());
            } catch (MpqException e) {
                throw new Failure("Failed: " + file + ": " + e.detail());
            }
            Report report = new Report(streams, archive, progress, interruption);
            extractor.extractAll(archive, paths, report);
            return report.complete;
        }
    }

    /** Prints a line for each entry, and remembers whether any has failed. */
    private final class Report implements MpqExtractor.Observer {
        private final CommandStreams streams;
        private final MpqArchive archive;
        private final ProgressDisplay progress;
        private final InterruptGuard interruption;
        private long done;
        private boolean complete = true;

        Report(CommandStreams streams, MpqArchive archive, ProgressDisplay progress, InterruptGuard interruption) {
            this.streams = streams;
            this.archive = archive;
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
            fail(streams, unreadable(archive, entry, failure));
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
