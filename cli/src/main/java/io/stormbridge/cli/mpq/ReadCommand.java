package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code mpq read} command, which copies one entry's content to standard output. */
@Command(name = "read", description = "Write one entry's bytes to standard output.")
final class ReadCommand extends ReadingCommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "The entry, with \\ or / between folders.")
    String name = "";

    @Parameters(index = "1", paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        try (MpqArchive archive = openPatched(file)) {
            MpqEntry entry = findMeant(archive, name, locale).orElseThrow(() -> new Failure(notFound(name, locale.id)));
            if (entry.isDeleteMarker()) {
                return fail(streams, deleteMarker(entry));
            }
            try {
                StoredFiles.refuseBarePatch(archive, entry);
                try (InputStream content = archive.newInputStream(entry)) {
                    content.transferTo(streams.out());
                }
                return OK;
            } catch (MpqException e) {
                return fail(streams, unreadable(archive, entry, e));
            }
        }
    }
}
