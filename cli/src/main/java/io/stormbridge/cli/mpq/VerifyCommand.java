package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq verify} command, which checks an archive's signature or, with {@code --checksums}, the checksums of
 * its entries.
 */
@Command(name = "verify", description = "Check an archive's signature, or the checksums of its entries.")
final class VerifyCommand extends ArchiveCommand {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Option(
            names = {"-p", "--print"},
            description = "Print the bytes of a good signature in place of the verdict.")
    boolean print;

    @Option(names = "--checksums", description = "Read every entry and check its checksums, not the signature.")
    boolean checksums;

    @Override
    int work(CommandStreams streams) throws IOException {
        if (print && checksums) {
            throw wrongUse("--print and --checksums do not go together");
        }
        try (MpqArchive archive = open(file)) {
            return checksums ? verifyEntries(streams, archive) : verifySignature(streams, archive);
        }
    }

    private int verifySignature(CommandStreams streams, MpqArchive archive) throws IOException {
        Optional<MpqSignature> signature = archive.signature();
        if (signature.isEmpty()) {
            return fail(streams, "Verify failed: archive has no signature");
        }
        if (!archive.verifySignature()) {
            return fail(streams, "Verify failed: signature is present but invalid");
        }
        if (print) {
            streams.out().write(signature.get().bytes());
        } else {
            streams.println("[*] Verify success");
        }
        return OK;
    }

    private static int verifyEntries(CommandStreams streams, MpqArchive archive) throws IOException {
        List<MpqEntry> entries = archive.entries();
        long total = entries.stream().mapToLong(MpqEntry::size).sum();
        int exit = OK;
        int checked = 0;
        try (ProgressDisplay progress =
                ProgressDisplay.start(streams, "Verifying", total, ProgressDisplay.Unit.BYTES)) {
            for (MpqEntry entry : entries) {
                MpqVerification verdict = archive.verify(entry);
                if (!verdict.isSound()) {
                    exit = fail(streams, "Verify failed: " + entry.name() + ": " + fault(verdict));
                }
                checked += verdict.passed().isEmpty() ? 0 : 1;
                progress.advance(entry.size());
            }
        }
        if (exit == OK) {
            streams.println("[*] Verify success: " + entries.size() + " entries read, " + checked + " with checksums");
        }
        return exit;
    }

    private static String fault(MpqVerification verdict) {
        return verdict.unreadable()
                .map(reason -> "cannot be read ("
                        + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")")
                .orElseGet(() -> "wrong checksum " + verdict.failed());
    }
}
