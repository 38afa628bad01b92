package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.PlainCommand;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.name.GuessedExtensions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.IParameterConsumer;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;

/** The {@code mpq list} command, which prints the names of an archive's entries and any chosen columns. */
@Command(name = "list", description = "List an archive's entries.")
final class ListCommand extends NameRecoveringCommand implements PlainCommand {
    /** The entries that an archive keeps for itself. */
    static final Set<String> INTERNAL = Set.of("(listfile)", "(attributes)", "(signature)");

    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Option(
            names = {"-d", "--detailed"},
            description = "Show each entry's size, locale and time.")
    boolean detailed;

    @Option(
            names = {"-a", "--all"},
            description = "Show (listfile), (attributes) and (signature) too.")
    boolean all;

    @Option(
            names = {"-p", "--property"},
            paramLabel = "PROPERTY",
            parameterConsumer = PropertyWords.class,
            description = "Show these columns, in the order given: hash-index, name-hash1, name-hash2, name-hash3, "
                    + "locale, file-index, byte-offset, file-time, file-size, compressed-size, flags, encryption-key, "
                    + "encryption-key-raw.")
    List<String> properties = new ArrayList<>();

    @Mixin
    EntryFilter filter = new EntryFilter();

    @Mixin
    OutputFormatOption format = new OutputFormatOption();

    /** Takes one word after {@code -p}, and then as many as name a column; the archive may follow them. */
    static final class PropertyWords implements IParameterConsumer {
        @Override
        public void consumeParameters(Stack<String> args, ArgSpec option, CommandSpec command) {
            if (args.isEmpty()) {
                throw new ParameterException(command.commandLine(), "--property needs the name of a column");
            }
            do {
                option.<List<String>>getValue().add(args.pop());
            } while (!args.isEmpty() && named(ListColumn.values(), args.peek()).isPresent());
        }
    }

    @Override
    public boolean takePlain(List<String> args) {
        boolean plain = args.size() == 1 && PlainCommand.areOperands(args);
        if (plain) {
            file = RawArguments.path(args.get(0));
        }
        return plain;
    }

    @Override
    int work(CommandStreams streams) throws IOException {
        if (format.isJson()) {
            if (!properties.isEmpty()) {
                throw wrongUse("--property and --format json do not go together");
            }
            printJson(streams, file, this::describeEntries);
            return OK;
        }
        List<ListColumn> columns = new ArrayList<>();
        for (String word : properties) {
            columns.add(property(ListColumn.values(), word));
        }
        if (detailed && columns.isEmpty()) {
            columns.addAll(List.of(ListColumn.FILE_SIZE, ListColumn.LOCALE, ListColumn.FILE_TIME));
        }
        try (MpqArchive archive = openToRead(streams, file)) {
            int nameless = 0;
            GuessedExtensions names = new GuessedExtensions(archive);
            for (MpqEntry entry : archive.entries()) {
                if (shows(names.of(entry))) {
                    StringBuilder line = new StringBuilder();
                    for (ListColumn column : columns) {
                        line.append(column.cell(archive, entry)).append(' ');
                    }
                    streams.printlnStored(line.append(columns.isEmpty() ? "" : " ")
                            .append(names.of(entry))
                            .toString());
                    nameless += entry.named() ? 0 : 1;
                }
            }
            suggestRecovery(streams, nameless);
        }
        return OK;
    }

    private boolean shows(String name) {
        return (all || !INTERNAL.contains(name)) && filter.accepts(name);
    }

    private Map<String, ?> describeEntries(MpqArchive archive) throws MpqException {
        GuessedExtensions names = new GuessedExtensions(archive);
        List<MpqEntry> entries = archive.entries();
        // Each entry's fields are made as they are written, since a listing can have a million entries.
        Iterable<Map<String, @Nullable Object>> rows = () -> entries.stream()
                .filter(entry -> shows(names.of(entry)))
                .map(entry -> EntryJson.details(names.of(entry), entry))
                .iterator();
        return Map.of("entries", rows);
    }
}
