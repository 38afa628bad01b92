package io.stormbridge.cli.mpq;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.cli.support.ProgressDisplay;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The {@code mpq verify} command, which checks an archive's signature or, with {@code --checksums}, the checksums of
 * its entries.
 */
@Command(name = "verify", description = "Check an archive's signature, or the checksums of its entries.")
final class VerifyCommand extends ReadingCommand {
    @Parameters(paramLabel = "ARCHIVE", description = "The archive.")
    Path file = Path.of("");

    @Option(
            names = {"-p", "--print"},
            description = "Print the bytes of a good signature in place of the verdict.")
    boolean print;

    @Option(names = "--checksums", description = "Read every entry and check its checksums, not the signature.")
    boolean checksums;

    @Mixin
    OutputFormatOption format = new OutputFormatOption();

    /** Whether the archive passed the check that was printed as JSON. */
    private boolean valid;

    @Override
    int work(CommandStreams streams) throws IOException {
        if (print && checksums) {
            throw wrongUse("--print and --checksums do not go together");
        }
        if (print && format.isJson()) {
            throw wrongUse("--print and --format json do not go together");
        }
        if (!patches.isEmpty() && !checksums) {
            throw wrongUse("--patch needs --checksums; each archive has a signature of its own");
        }
        if (format.isJson()) {
            printJson(
                    streams,
                    file,
                    archive -> checksums ? describeEntries(streams, archive) : describeSignature(archive));
            return valid ? OK : FAILED;
        }
        try (MpqArchive archive = openPatched(file)) {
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

    private Map<String, @Nullable Object> describeSignature(MpqArchive archive) throws IOException {
        valid = archive.verifySignature();
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        fields.put("valid", valid);
        fields.put("signature", archive.signature().map(MpqSignature::kind).orElse(null));
        return fields;
    }

    private static int verifyEntries(CommandStreams streams, MpqArchive archive) throws IOException {
        List<MpqVerification> verdicts = verdicts(streams, archive);
        int exit = OK;
        int checked = 0;
        for (MpqVerification verdict : verdicts) {
            if (!verdict.isSound()) {
                exit = fail(streams, "Verify failed: " + verdict.entry().name() + ": " + fault(verdict));
            }
            checked += verdict.passed().isEmpty() ? 0 : 1;
        }
        if (exit == OK) {
            streams.println("[*] Verify success: " + verdicts.size() + " entries read, " + checked + " with checksums");
        }
        return exit;
    }

    private Map<String, Object> describeEntries(CommandStreams streams, MpqArchive archive) throws IOException {
        List<MpqVerification> verdicts = verdicts(streams, archive);
        valid = verdicts.stream().allMatch(MpqVerification::isSound);
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("valid", valid);
        fields.put(
                "entries", verdicts.stream().map(VerifyCommand::describeVerdict).toList());
        return fields;
    }

    private static Map<String, @Nullable Object> describeVerdict(MpqVerification verdict) {
        Map<String, @Nullable Object> fields =
                EntryJson.identity(verdict.entry().name(), verdict.entry());
        fields.put("valid", verdict.isSound());
        fields.put("passed", verdict.passed());
        fields.put("failed", verdict.failed());
        fields.put("unreadable", verdict.unreadable().orElse(null));
        return fields;
    }

    private static List<MpqVerification> verdicts(CommandStreams streams, MpqArchive archive) throws IOException {
        List<MpqEntry> entries = archive.entries();
        long total = entries.stream().mapToLong(MpqEntry::size).sum();
        List<MpqVerification> verdicts = new ArrayList<>();
        try (ProgressDisplay progress =
                ProgressDisplay.start(streams, "Verifying", total, ProgressDisplay.Unit.BYTES)) {
            for (MpqEntry entry : entries) {
                verdicts.add(archive.verify(entry));
                progress.advance(entry.size());
            }
        }
        return verdicts;
    }

    private static String fault(MpqVerification verdict) {
        return verdict.unreadable()
                .map(reason -> "cannot be read ("
                        + reason.name().toLowerCase(Locale.ROOT).replace('_', ' ') + ")")
                .orElseGet(() -> "wrong checksum " + verdict.failed());
    }
}
