package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.name.GameNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code mpq rename} command, which gives an entry another name. */
@Command(name = "rename", description = "Give an entry another name.")
final class RenameCommand extends EditCommand {
    @Parameters(index = "0", paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Parameters(index = "1", paramLabel = "NAME", description = "The entry.")
    String name = "";

    @Parameters(index = "2", paramLabel = "NEW_NAME", description = "A name that is free.")
    String given = "";

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Mixin
    StoreNamesOption names = new StoreNamesOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        String newName = GameNames.gameForm(given);
        try (MpqEditor editor = edit(file)) {
            streams.printlnStored("[~] Renaming file" + locale.phrase() + ": " + name + " -> " + newName);
            try {
                StoredName stored = locate(editor, name, locale);
                int preferred = locale.firstFor(newName);
                if (preferred != locale.id && preferred != stored.locale() && editor.contains(newName, preferred)) {
                    // The game would go on loading that entry, and ignore the renamed one.
                    return fail(streams, "Failed to rename: " + file + ": an entry is already called " + newName);
                }
                editor.rename(stored.name(), newName, stored.locale());
            } catch (MpqException e) {
                return fail(streams, refusal("rename", name, locale, e));
            }
            names.applyTo(editor);
            commit(streams, editor, "rename", Files.size(file));
        }
        return OK;
    }
}
