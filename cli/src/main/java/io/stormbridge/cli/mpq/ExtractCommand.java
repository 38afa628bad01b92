package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InterruptGuard;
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
final class ExtractCommand extends ArchiveCommand {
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
        boolean complete = true;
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
            long done = 0;
            for (Map.Entry<MpqEntry, String> each : paths.entrySet()) {
                interruption.check();
                try {
                    streams.printlnStored(
                            "[*] Extracted: " + extractor.extract(archive, each.getKey(), each.getValue()));
                } catch (MpqException e) {
                    fail(streams, unreadable(each.getKey(), e));
                    complete = false;
                }
                done += each.getKey().size();
                progress.advanceTo(done);
            }
        }
        return complete;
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
