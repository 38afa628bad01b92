package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code mpq compact} command, which rewrites an archive without the gaps that earlier edits left. */
@Command(name = "compact", description = "Close the gaps that removed and replaced entries have left.")
final class CompactCommand extends EditCommand {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Mixin
    StoreNamesOption names = new StoreNamesOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        requireForMpqcli("target", file);
        MpqOptions options = options();
        streams.println("[*] Compacting archive. This may take some time...");
        try (MpqEditor editor = Mpq.edit(file, options)) {
            editor.compact();
            names.applyTo(editor);
            commit(streams, editor, "compact archive", Files.size(file));
            return OK;
        } catch (MpqException e) {
            return fail(streams, "Failed to compact archive: " + e.getMessage() + hint(file, e));
        }
    }
}
