package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.InterruptGuard;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.rebuild.ArchiveRebuild;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq rebuild} command, which stores the entries of an archive afresh in a new file. It names every entry
 * that the new archive would lack, and writes such an archive only when the user allows it.
 */
@Command(
        name = "rebuild",
        description = "Make a plain copy of a protected archive, or change its format or codec.",
        sortOptions = false)
final class RebuildCommand extends ArchiveCommand {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive, which is not changed.")
    Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ARCHIVE",
            description = "The new archive (default: NAME-rebuilt.EXT beside the old one).")
    @Nullable
    Path output;

    @Option(names = "--allow-loss", description = "Write the archive even if some entries cannot be kept.")
    boolean allowLoss;

    @Option(names = "--recover-names", description = "Search for the names of nameless entries, and store them.")
    boolean recoverNames;

    @Option(
            names = {"-s", "--sign"},
            description = "Give the archive a weak signature.")
    boolean sign;

    @Mixin
    StorageOptions storage = new StorageOptions();

    @Mixin
    FormatOptions overrides = new FormatOptions();

    @Override
    int work(CommandStreams streams) throws IOException {
        requireForMpqcli("target", file);
        MpqOptions options = options();
        if (!options.engine().equals(MpqEngine.java())) {
            streams.printlnError("[*] Rebuilding with the Java engine, because StormLib cannot keep nameless entries");
        }
        Path target = output != null ? output : besideSource();
        try (ArchiveRebuild rebuild = begin(streams, target, options)) {
            MpqFormat format = format(rebuild);
            if (Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
                throw new Failure("File already exists: " + target);
            }
            ArchiveRebuild.Prepared prepared = rebuild.prepare(format);
            for (String remark : prepared.remarks()) {
                streams.printlnStored("[~] " + remark);
            }
            for (String loss : prepared.losses()) {
                streams.printlnError("[!] Cannot keep " + loss);
            }
            int lost = prepared.losses().size();
            if (lost > 0 && !allowLoss) {
                throw new Failure("Nothing was written, because " + entries(lost) + " would be lost. Give missing"
                        + " names with -l, or go on without those entries with --allow-loss.");
            }
            write(streams, prepared);
            streams.println("[*] Wrote " + entries(prepared.entries()) + " to " + target
                    + (lost > 0 ? ", and lost " + lost : ""));
            return OK;
        } catch (MpqException e) {
            return fail(streams, "Failed to rebuild archive: " + e.getMessage());
        }
    }

    private ArchiveRebuild begin(CommandStreams streams, Path target, MpqOptions options) throws IOException {
        refuseTar(file);
        try {
            return ArchiveRebuild.open(file, target, recoverNames ? withRecoveredNames(streams, options) : options);
        } catch (MpqException e) {
            throw notOpened(file, e);
        }
    }

    private MpqOptions withRecoveredNames(CommandStreams streams, MpqOptions options) throws IOException {
        try (MpqArchive archive = open(file, options.withEngine(MpqEngine.java()))) {
            return NameRecoveringCommand.recover(streams, file, archive).addTo(options);
        }
    }

    private MpqFormat format(ArchiveRebuild rebuild) throws MpqException {
        try {
            storage.check();
            return overrides.applyTo(
                    storage.gameName != null
                            ? storage.game().format()
                            : rebuild.format(Objects.requireNonNullElse(overrides.version, rebuild.version())));
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
    }

    private void write(CommandStreams streams, ArchiveRebuild.Prepared prepared) throws IOException {
        streams.out().flush();
        long bytes = prepared.bytes();
        try (InterruptGuard interruption = InterruptGuard.watch();
                ProgressDisplay progress =
                        ProgressDisplay.start(streams, "Writing", bytes, ProgressDisplay.Unit.BYTES)) {
            prepared.write(storage::forOldEntry, sign || overrides.signs(), share -> {
                interruption.check();
                progress.advanceTo((long) (share * bytes));
            });
        }
    }

    /** Keeps the extension, which tells the game and this program what kind of archive it is. */
    private Path besideSource() throws IOException {
        String name = file.getFileName() == null ? "" : PathBytes.lastName(file);
        String stem = withoutExtension(name);
        return file.resolveSibling(RawArguments.path(stem + "-rebuilt" + name.substring(stem.length())));
    }

    private static String entries(int count) {
        return count + (count == 1 ? " entry" : " entries");
    }
}
