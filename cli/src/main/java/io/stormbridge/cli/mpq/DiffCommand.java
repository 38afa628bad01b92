package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.EntryNames;
import io.stormbridge.mpq.internal.name.GameNames;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import io.stormbridge.mpq.internal.name.LocaleNames;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq diff} command, which lists the entries whose content differs between two archives. How an entry is
 * stored makes no difference. {@link EntryPairing} decides which entries are compared with each other.
 */
@Command(
        name = "diff",
        description = "List the entries that differ between two archives. --patch applies to the second.",
        footer = "The exit code is 0 if nothing differs, 1 if something does, and 2 if something cannot be read.")
final class DiffCommand extends ReadingCommand {
    private static final int DIFFERENT = 1;
    private static final int TROUBLE = 2;
    private static final int BUFFER_BYTES = 64 << 10;

    private enum Change {
        SAME(""),
        REMOVED("[-] "),
        ADDED("[+] "),
        CHANGED("[~] "),
        UNREADABLE("[?] ");

        private final String mark;

        Change(String mark) {
            this.mark = mark;
        }
    }

    private record Difference(String name, MpqEntry entry, Change change) {}

    @Parameters(index = "0", paramLabel = "FIRST", description = "The older archive.")
    Path firstFile = Path.of("");

    @Parameters(index = "1", paramLabel = "SECOND", description = "The newer archive.")
    Path secondFile = Path.of("");

    @Option(
            names = {"-a", "--all"},
            description = "Compare (listfile), (attributes) and (signature) too.")
    boolean all;

    @Mixin
    EntryFilter filter = new EntryFilter();

    @Mixin
    OutputFormatOption format = new OutputFormatOption();

    private final byte[] firstBuffer = new byte[BUFFER_BYTES];
    private final byte[] secondBuffer = new byte[BUFFER_BYTES];

    /** Protectors point thousands of nameless slots at one block, so each pair of such blocks is read only once. */
    private final Map<List<Integer>, Change> changesByBlocks = new HashMap<>();

    @Override
    protected int failureCode() {
        return TROUBLE;
    }

    @Override
    int work(CommandStreams streams) throws IOException {
        MpqOptions options = withNamesOfBoth(options());
        List<Difference> differences;
        try (MpqArchive first = open(firstFile, options);
                MpqArchive second = openPatched(secondFile, options)) {
            differences = areSameBytes() ? List.of() : differences(streams, first, second);
        }
        if (format.isJson()) {
            printAsJson(streams, differences);
        } else {
            for (Difference difference : differences) {
                int locale = difference.entry().locale();
                String language = locale == MpqEntry.NEUTRAL_LOCALE ? "" : " (" + LocaleNames.name(locale) + ")";
                streams.printlnStored(difference.change().mark + difference.name() + language);
            }
        }
        if (differences.stream().anyMatch(difference -> difference.change() == Change.UNREADABLE)) {
            return TROUBLE;
        }
        return differences.isEmpty() ? OK : DIFFERENT;
    }

    /** Equal files hold the same content, even where an entry cannot be read, as a protector's decoys cannot. */
    private boolean areSameBytes() throws IOException {
        return patches.isEmpty()
                && Files.size(firstFile) == Files.size(secondFile)
                && Files.mismatch(firstFile, secondFile) < 0;
    }

    /** Lets each archive name the other's nameless entries. A name is also the key of an encrypted entry. */
    private MpqOptions withNamesOfBoth(MpqOptions options) throws IOException {
        Set<String> names = new LinkedHashSet<>(options.names());
        names.add(GameNames.SCENARIO);
        try (MpqArchive first = open(firstFile, options);
                MpqArchive second = openPatched(secondFile, options)) {
            for (MpqArchive archive : List.of(first, second)) {
                archive.entries().stream().filter(MpqEntry::named).forEach(entry -> names.add(entry.name()));
            }
        }
        return options.withNames(List.copyOf(names));
    }

    private List<Difference> differences(CommandStreams streams, MpqArchive first, MpqArchive second)
            throws IOException {
        GuessedExtensions firstNames = new GuessedExtensions(first);
        GuessedExtensions secondNames = new GuessedExtensions(second);
        List<Difference> differences = new ArrayList<>();
        for (EntryPairing.Pair pair : EntryPairing.of(first, second)) {
            MpqEntry older = pair.first();
            MpqEntry newer = pair.second();
            MpqEntry shown = newer != null ? newer : Objects.requireNonNull(older);
            String name = (newer != null ? secondNames : firstNames).of(shown);
            if ((!all && ListCommand.INTERNAL.contains(name)) || !filter.accepts(name)) {
                continue;
            }
            Change change;
            if (older == null || newer == null) {
                change = older == null ? Change.ADDED : Change.REMOVED;
            } else {
                change = compareOnce(streams, first, older, second, newer);
            }
            if (change != Change.SAME) {
                differences.add(new Difference(name, shown, change));
            }
        }
        differences.sort(Comparator.comparing((Difference difference) -> EntryNames.fold(difference.name()))
                .thenComparingInt(difference -> difference.entry().locale()));
        return differences;
    }

    private Change compareOnce(
            CommandStreams streams, MpqArchive first, MpqEntry older, MpqArchive second, MpqEntry newer)
            throws IOException {
        List<Integer> blocks = List.of(older.blockIndex(), newer.blockIndex());
        Change change = older.named() ? null : changesByBlocks.get(blocks);
        if (change != null) {
            return change;
        }
        try {
            change = haveSameContent(first, older, second, newer) ? Change.SAME : Change.CHANGED;
        } catch (MpqException e) {
            fail(streams, "Failed: " + e.getMessage());
            change = Change.UNREADABLE;
        }
        if (!older.named()) {
            changesByBlocks.put(blocks, change);
        }
        return change;
    }

    private boolean haveSameContent(MpqArchive first, MpqEntry older, MpqArchive second, MpqEntry newer)
            throws IOException {
        boolean patch = StoredFiles.isBarePatch(first, older);
        if (older.size() != newer.size()
                || older.isDeleteMarker() != newer.isDeleteMarker()
                || patch != StoredFiles.isBarePatch(second, newer)) {
            return false;
        }
        if (patch) {
            return Arrays.equals(StoredFiles.readBarePatch(first, older), StoredFiles.readBarePatch(second, newer));
        }
        if (older.size() == 0) {
            return true;
        }
        try (InputStream firstContent = first.newInputStream(older);
                InputStream secondContent = second.newInputStream(newer)) {
            for (int count; (count = firstContent.readNBytes(firstBuffer, 0, BUFFER_BYTES)) > 0; ) {
                int secondCount = secondContent.readNBytes(secondBuffer, 0, BUFFER_BYTES);
                if (!Arrays.equals(firstBuffer, 0, count, secondBuffer, 0, secondCount)) {
                    return false;
                }
            }
            return true;
        }
    }

    private void printAsJson(CommandStreams streams, List<Difference> differences) throws IOException {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        for (Difference difference : differences) {
            Map<String, @Nullable Object> row = EntryJson.identity(difference.name(), difference.entry());
            row.put("change", difference.change());
            rows.add(row);
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("first", firstFile.toString());
        fields.put("second", secondFile.toString());
        fields.put("differences", rows);
        streams.printJson(fields);
    }
}
