package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.StormLibBuild;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.RawArchive;
import io.stormbridge.parity.internal.fault.RepairedCopy;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.Worker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Compares an archive, and tests whether a known fault of StormLib causes the differences that remain unexplained.
 *
 * <p>The test is a second comparison, in which the Java engine reads the original file and StormLib reads a
 * {@link RepairedCopy} that does not trigger the fault. The fault is accepted only if that comparison leaves nothing
 * unexplained. So the Java engine's answers are still checked against StormLib's.
 *
 * @param zeroed a second StormLib, whose memory starts as zeros
 */
public record FaultAttribution(PerEngine<Worker> workers, Worker zeroed, StormLibBuild build) {
    public ArchiveResult on(ArchiveInput input, RawArchive raw) throws IOException {
        ArchiveResult result = new ArchiveComparison(workers, PerEngine.same(input), raw, build).run();
        if (result.unexplained().isEmpty() || raw.size() > RepairedCopy.MAX_BYTES || javaBrokeDown(result)) {
            return result;
        }
        RepairedCopy copy = new RepairedCopy(raw.read(0, (int) raw.size()), input.options());
        boolean longer = false;
        ArchiveInput repaired = input;
        ArchiveResult last = result;
        for (KnownFault fault : KnownFault.values()) {
            if (!fault.affects(build)) {
                continue;
            }
            if (copy.repair(fault)) {
                longer |= fault == KnownFault.CUT_HASH_TABLE;
                repaired = ArchiveInput.of(input.label(), copy.bytes(), input.options());
                last = against(input, workers.stormlib(), repaired);
            } else if (fault == KnownFault.BAD_HEADER && neitherOpens(last) && copy.hasImpossibleHeader()) {
                return explained(result, last, fault);
            } else if (fault == KnownFault.SHORT_SECTOR
                    && last.unexplained().stream().anyMatch(FaultAttribution::isOfContent)) {
                last = against(input, zeroed, repaired);
            }
            if (agrees(last, longer)) {
                return explained(result, last, fault);
            }
        }
        return result;
    }

    private static boolean neitherOpens(ArchiveResult result) {
        return result.differences().stream()
                .allMatch(d -> d.field().equals("open")
                        && d.java().startsWith(Reason.CORRUPT + ":")
                        && !d.stormlib().equals(Mismatch.OK));
    }

    private static boolean isOfContent(Difference difference) {
        return difference.firstByte().isPresent() || difference.field().equals("verify");
    }

    private ArchiveResult against(ArchiveInput original, Worker stormlib, ArchiveInput repaired) throws IOException {
        try (RawArchive raw = RawArchive.of(repaired)) {
            return new ArchiveComparison(
                            new PerEngine<>(workers.java(), stormlib), new PerEngine<>(original, repaired), raw, build)
                    .run();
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
        return result.differences().stream().anyMatch(d -> EngineFailure.readsAsFatal(d.java()));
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
