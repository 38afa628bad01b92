package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq add} command, which adds files and folders to an existing archive. A file that is refused is reported,
 * and the other files are still added.
 */
@Command(
        name = "add",
        description = "Add files or folders to an archive.",
        footer = "The archive may also come last; --path is then always a folder.",
        sortOptions = false)
final class AddCommand extends EditCommand {
    @Parameters(
            paramLabel = "ARCHIVE PATH...",
            hideParamSyntax = true,
            arity = "2..*",
            description = "The archive, then files, folders, or - for paths on standard input.")
    List<String> arguments = List.of();

    @Option(
            names = {"-w", "--overwrite"},
            description = "Replace entries that exist.")
    boolean overwrite;

    @Option(
            names = {"-u", "--update"},
            description = "Skip a file whose entry has the same size.")
    boolean update;

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Mixin
    EntryPathOption place = new EntryPathOption();

    @Mixin
    StorageOptions storage = new StorageOptions();

    @Mixin
    StoreNamesOption names = new StoreNamesOption();

    private enum Outcome {
        ADDED,
        SKIPPED,
        FAILED
    }

    private long addedBytes;

    @Override
    int work(CommandStreams streams) throws IOException {
        try {
            storage.check();
        } catch (IllegalArgumentException e) {
            throw wrongUse(String.valueOf(e.getMessage()));
        }
        Operands operands = operands(streams, arguments);
        List<Outcome> outcomes = new ArrayList<>();
        try (MpqEditor editor = edit(operands.archive())) {
            try (MpqArchive before = open(operands.archive())) {
                Staging staging = new Staging(streams, operands, editor, before);
                for (String item : operands.items()) {
                    outcomes.addAll(addItem(staging, item));
                }
            }
            if (outcomes.contains(Outcome.ADDED) || (names.store && outcomes.contains(Outcome.SKIPPED))) {
                names.applyTo(editor);
                commit(streams, editor, "add", Files.size(operands.archive()) + addedBytes);
            }
        }
        return outcomes.contains(Outcome.FAILED) ? FAILED : OK;
    }

    private record Staging(CommandStreams streams, Operands operands, MpqEditor editor, MpqArchive before) {}

    private List<Outcome> addItem(Staging staging, String item) throws IOException {
        Path path = RawArguments.path(item);
        Operands operands = staging.operands();
        if (item.isEmpty() || !Files.exists(path)) {
            return List.of(failed(staging, "Path does not exist: " + item));
        }
        if (!Files.isDirectory(path)) {
            boolean folder = operands.archiveLast() || operands.items().size() > 1;
            return List.of(addFile(staging, SourceFile.of(path, place.path, folder)));
        }
        List<Outcome> outcomes = new ArrayList<>();
        for (SourceFile file : SourceFile.below(path, place.path)) {
            if (!Files.isSameFile(file.path(), operands.archive())) {
                outcomes.add(addFile(staging, file));
            }
        }
        if (update) {
            staging.streams()
                    .println(
                            "[*] For " + item + ": " + Collections.frequency(outcomes, Outcome.ADDED) + " files added, "
                                    + Collections.frequency(outcomes, Outcome.SKIPPED) + " files skipped, "
                                    + Collections.frequency(outcomes, Outcome.FAILED) + " files failed.");
        }
        return outcomes;
    }

    private Outcome addFile(Staging staging, SourceFile file) throws IOException {
        CommandStreams streams = staging.streams();
        MpqEditor editor = staging.editor();
        String name = file.name();
        try {
            long size = Files.size(file.path());
            // A neutral entry beside the one that the game loads would be ignored.
            int id = editor.contains(name, locale.firstFor(name)) ? locale.firstFor(name) : locale.id;
            if (editor.contains(name, id)) {
                Optional<MpqEntry> old = staging.before().find(name, id);
                if (update && old.isPresent() && old.get().size() == size) {
                    streams.printlnStored("[~] Skipping unchanged file: " + name);
                    return Outcome.SKIPPED;
                }
                if (!overwrite) {
                    return failed(staging, "File already exists in MPQ archive: " + name + " - Skipping...");
                }
                streams.printlnStored("[+] File already exists in MPQ archive: " + name + " - Overwriting...");
            }
            streams.printlnStored("[+] Adding file" + localePhrase(staging.operands(), locale) + ": " + name);
            editor.put(
                    name,
                    file.path(),
                    storage.of(editor.entryOptions(), name, size).withLocale(id));
            addedBytes += size;
            return Outcome.ADDED;
        } catch (IOException e) {
            return failed(staging, "Failed to add: " + name + ": " + describe(e));
        }
    }

    private static Outcome failed(Staging staging, String message) throws IOException {
        fail(staging.streams(), message);
        return Outcome.FAILED;
    }
}
