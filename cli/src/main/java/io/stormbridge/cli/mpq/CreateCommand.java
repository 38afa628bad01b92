package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq create} command, which makes a new archive from a folder or a file. The format comes from a
 * {@link GameProfile}, which {@link FormatOptions} can override.
 */
@Command(name = "create", description = "Make an archive of a folder or a file.", sortOptions = false)
final class CreateCommand extends EditCommand {
    /** Room to add to an archive whose names get lost, and which then cannot grow. */
    private static final int MIN_SLOTS = 64;

    @Parameters(paramLabel = "PATH", description = "The folder or the file.")
    String target = "";

    @Option(
            names = {"-o", "--output"},
            paramLabel = "ARCHIVE",
            description = "The new archive (default: PATH with the extension .mpq).")
    @Nullable
    Path output;

    @Option(
            names = {"-s", "--sign"},
            description = "Give the archive a weak signature.")
    boolean sign;

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Mixin
    EntryPathOption place = new EntryPathOption();

    @Mixin
    StorageOptions storage = new StorageOptions();

    @Mixin
    FormatOptions overrides = new FormatOptions();

    @Override
    int work(CommandStreams streams) throws IOException {
        MpqFormat format;
        try {
            storage.check();
            format = overrides.applyTo(storage.game().format());
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
        Path source = RawArguments.path(target);
        if (!Files.exists(source)) {
            if (isMpqcli()) {
                throw wrongUse("target: Path does not exist: " + target);
            }
            throw new Failure("Path does not exist: " + target);
        }
        Path file = output != null ? output.toAbsolutePath() : beside(source);
        streams.println("[*] Game profile: " + Objects.requireNonNullElse(storage.gameName, "default")
                + ", Output file: " + file);
        if (Files.exists(file)) {
            fail(streams, "File already exists: " + file + " Exiting...");
            return fail(streams, "Failed to create MPQ archive.");
        }
        List<SourceFile> files = Files.isDirectory(source)
                ? SourceFile.below(source, place.path)
                : List.of(SourceFile.of(source, place.path, /* givenIsFolder= */ false));
        try (MpqEditor editor = Mpq.create(file, format, options())) {
            editor.reserve(MIN_SLOTS);
            if (sign || overrides.signs()) {
                editor.sign();
            }
            commit(streams, editor, "create MPQ archive", stage(streams, editor, files));
            return OK;
        } catch (MpqException e) {
            return fail(streams, "Failed to create MPQ archive: " + e.getMessage());
        }
    }

    private long stage(CommandStreams streams, MpqEditor editor, List<SourceFile> files) throws IOException {
        long bytes = 0;
        for (SourceFile each : files) {
            streams.printlnStored("[+] Adding file" + locale.phrase() + ": " + each.name());
            if (editor.contains(each.name(), locale.id)) {
                throw new Failure("Failed to create MPQ archive: two files would be called " + each.name()
                        + ", since an archive ignores letter case");
            }
            long size = Files.size(each.path());
            editor.put(
                    each.name(),
                    each.path(),
                    storage.of(editor.entryOptions(), each.name(), size).withLocale(locale.id));
            bytes += size;
        }
        return bytes;
    }

    private static Path beside(Path source) throws IOException {
        String last = String.valueOf(source.getFileName());
        Path named = last.isEmpty() || last.equals(".") || last.equals("..") ? source.toRealPath() : source;
        return named.resolveSibling(RawArguments.path(withoutExtension(PathBytes.lastName(named)) + ".mpq"));
    }
}
