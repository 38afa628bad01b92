package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashSet;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code mpq remove} command, which removes entries from an archive. */
@Command(name = "remove", description = "Remove entries from an archive.", footer = "The archive may also come last.")
final class RemoveCommand extends EditCommand {
    @Parameters(
            paramLabel = "ARCHIVE NAME...",
            hideParamSyntax = true,
            arity = "2..*",
            description = "The archive, then entries, or - for names on standard input.")
    List<String> arguments = List.of();

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Mixin
    StoreNamesOption names = new StoreNamesOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        Operands operands = operands(streams, arguments);
        int exit = OK;
        boolean changed = false;
        try (MpqEditor editor = edit(operands.archive())) {
            for (String name : new LinkedHashSet<>(operands.items())) {
                streams.printlnStored("[-] Removing file" + localePhrase(operands, locale) + ": " + name);
                try {
                    StoredName stored = locate(editor, name, locale);
                    editor.remove(stored.name(), stored.locale());
                    changed = true;
                } catch (MpqException e) {
                    exit = fail(streams, refusal("remove", name, locale, e));
                }
            }
            if (changed) {
                names.applyTo(editor);
                commit(streams, editor, "remove", Files.size(operands.archive()));
            }
        }
        return exit;
    }
}
