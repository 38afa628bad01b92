package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code mpq read} command, which copies one entry's content to standard output. */
@Command(name = "read", description = "Write one entry's bytes to standard output.")
final class ReadCommand extends ArchiveCommand {
    @Parameters(index = "0", paramLabel = "NAME", description = "The entry, with \\ between folders.")
    String name = "";

    @Parameters(index = "1", paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Mixin
    LocaleOption locale = new LocaleOption();

    @Override
    int work(CommandStreams streams) throws IOException {
        try (MpqArchive archive = open(file)) {
            MpqEntry entry = find(archive, name, locale.id).orElseThrow(() -> new Failure(notFound(name, locale.id)));
            try (InputStream content = archive.newInputStream(entry)) {
                content.transferTo(streams.out());
                return OK;
            } catch (MpqException e) {
                return fail(streams, unreadable(entry, e));
            }
        }
    }
}
