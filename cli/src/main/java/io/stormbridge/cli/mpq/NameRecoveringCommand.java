package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.RecoveredNames;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Option;

/** The base of {@code list} and {@code extract}. It adds the {@code --recover-names} option. */
abstract class NameRecoveringCommand extends ReadingCommand {
    @Option(
            names = "--recover-names",
            description = "Search for the names of nameless entries, among the games' standard names and the paths "
                    + "inside the archive.")
    boolean recoverNames;

    @Override
    final MpqArchive openToRead(CommandStreams streams, Path file) throws IOException {
        if (!recoverNames) {
            return openPatched(file);
        }
        requireForMpqcli("target", file);
        MpqOptions options = options();
        RecoveredNames recovered;
        try (MpqArchive archive = openPatched(file, options)) {
            recovered = recover(streams, file, archive);
        }
        return openPatched(file, recovered.addTo(options));
    }

    /** Searches for names, and warns if the search could not finish. */
    static RecoveredNames recover(CommandStreams streams, Path file, MpqArchive archive) throws IOException {
        RecoveredNames recovered = archive.recoverNames();
        if (recovered.cutShort()) {
            streams.printlnError("[!] Warning: the search for names stopped at its limit: " + file);
        }
        return recovered;
    }

    /** Suggests the option to a person at a terminal. A script sees only what mpqcli prints. */
    final void suggestRecovery(CommandStreams streams, int namelessEntries) throws IOException {
        if (namelessEntries > 0 && !recoverNames && streams.terminal().output()) {
            streams.printlnError(
                    namelessEntries == 1
                            ? "[*] 1 entry has no name. Add --recover-names to search for it."
                            : "[*] " + namelessEntries
                                    + " entries have no name. Add --recover-names to search for them.");
        }
    }
}
