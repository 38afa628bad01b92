package io.stormbridge.parity;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compares an archive, and tests whether a known fault is behind what remains unexplained. The test is a second
 * comparison, of the Java engine on the same file with StormLib on a {@link RepairedCopy}. The fault is accepted only
 * if nothing is left unexplained in it, so every answer of the Java engine has still been checked against StormLib.
 */
record Verdict(Both<Worker> workers, StormLibBuild build) {
    ArchiveResult on(Input input, RawArchive raw) throws IOException {
        ArchiveResult result = new ArchiveComparison(workers, Both.same(input), raw, build).run();
        if (result.unexplained().isEmpty() || raw.size() > RepairedCopy.MAX_BYTES || javaBrokeDown(result)) {
            return result;
        }
        RepairedCopy copy = new RepairedCopy(raw.read(0, (int) raw.size()), input.options());
        boolean longer = false;
        for (KnownFault fault : KnownFault.values()) {
            if (fault.affects(build) && copy.repair(fault)) {
                longer |= fault == KnownFault.CUT_HASH_TABLE;
                ArchiveResult second = against(input, copy.bytes());
                if (agrees(second, longer)) {
                    return explained(result, second, fault);
                }
            }
        }
        return result;
    }

    private ArchiveResult against(Input original, byte[] repaired) throws IOException {
        Input copy = Input.of(original.label(), repaired, original.options());
        try (RawArchive raw = RawArchive.of(copy)) {
            return new ArchiveComparison(workers, new Both<>(original, copy), raw, build).run();
        }
    }

    private static boolean agrees(ArchiveResult second, boolean longer) {
        return second.unexplained().stream().allMatch(difference -> longer && followsFromAppending(difference));
    }

    /** A file with tables appended is longer, and no longer malformed. */
    private static boolean followsFromAppending(Difference difference) {
        return difference.field().equals("info.malformed") || difference.field().equals("info.archiveSize");
    }

    private static boolean javaBrokeDown(ArchiveResult result) {
        return result.differences().stream()
                .anyMatch(d ->
                        d.java().startsWith(Failure.CRASH + ":") || d.java().startsWith(Failure.HANG + ":"));
    }

    /** The counts are those of the second comparison, in which the content was really compared. */
    private static ArchiveResult explained(ArchiveResult first, ArchiveResult second, KnownFault fault) {
        List<Difference> differences = new ArrayList<>();
        for (Difference d : first.differences()) {
            Optional<KnownFault> known = d.knownFault().or(() -> Optional.of(fault));
            differences.add(
                    new Difference(d.archive(), d.entry(), d.field(), d.java(), d.stormlib(), d.firstByte(), known));
        }
        return new ArchiveResult(
                first.file(),
                second.opened(),
                second.entries(),
                second.unreadable(),
                second.bytes(),
                first.opened() ? first.features() : second.features(),
                differences);
    }
}
