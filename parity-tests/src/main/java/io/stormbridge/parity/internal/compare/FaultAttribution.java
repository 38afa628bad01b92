package io.stormbridge.parity.internal.compare;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.fault.RepairedCopy;
import io.stormbridge.parity.internal.fault.StoredHeader;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EnginePair;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Compares an archive, and tests whether known faults of StormLib cause the differences that remain unexplained.
 *
 * <p>The test removes one possible cause after another, and compares again each time. The Java engine always reads the
 * original file, while StormLib may read a {@link RepairedCopy}. The faults are accepted only if a comparison finally
 * leaves nothing unexplained, so the Java engine's answers are still checked against StormLib's. Each difference is
 * then put down to the fault whose removal made it disappear.
 */
public final class FaultAttribution {
    private final ArchiveResult first;
    private final Map<Difference, KnownFault> causes = new HashMap<>();
    private ComparisonWorkers workers;
    private PerEngine<ArchiveInput> inputs;
    private ArchiveResult latest;
    /** The properties that the repairs so far have changed, each with the fault that was repaired. */
    private final Map<String, KnownFault> changedByRepair = new HashMap<>();

    private FaultAttribution(ComparisonWorkers workers, ArchiveInput input, ArchiveResult first) {
        this.workers = workers;
        this.inputs = PerEngine.same(input);
        this.first = first;
        this.latest = first;
    }

    /** Compares an archive, and returns its differences with every explanation that holds. */
    public static ArchiveResult compare(ComparisonWorkers workers, ArchiveInput input) throws IOException {
        ArchiveResult first = ArchiveComparison.run(workers, PerEngine.same(input), List.of());
        if (first.unexplained().isEmpty() || javaBrokeDown(first)) {
            return first;
        }
        FaultAttribution attribution = new FaultAttribution(workers, input, first);
        return attribution.findCauses() ? attribution.explained() : first;
    }

    private boolean findCauses() throws IOException {
        Optional<RepairedCopy> copy = first.unexplained().stream().anyMatch(FaultAttribution::cannotShowOnACopy)
                ? Optional.empty()
                : RepairedCopy.of(inputs.java());
        if (copy.isPresent() && agreesAfterRepairs(copy.get())) {
            return true;
        }
        Optional<StoredHeader> header = copy.flatMap(RepairedCopy::header);
        return (header.isPresent() && headerExplains(header.get()))
                || agreesWithSameNames()
                || agreesWithZeroedMemory()
                || (header.isPresent()
                        && (conflictingTablesExplain(header.get()) || unusableTablesExplain(header.get())));
    }

    /** A changed copy has no valid signature, so it cannot confirm what the Java engine says of one. */
    private static boolean cannotShowOnACopy(Difference difference) {
        return difference.field().equals("signature")
                && !EngineFailure.readsAsFatal(difference.stormlib())
                && !ArchiveComparison.differInWeakSignature(new PerEngine<>(difference.java(), difference.stormlib()));
    }

    private boolean agreesAfterRepairs(RepairedCopy copy) throws IOException {
        for (KnownFault fault : KnownFault.values()) {
            if (affects(fault) && copy.repair(fault)) {
                noteSideEffects(fault);
                ArchiveInput original = inputs.java();
                inputs = new PerEngine<>(original, ArchiveInput.of(original.label(), copy.bytes(), original.options()));
                if (agreesWithout(fault)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Covers the files that no repair can make StormLib read, so that the header is the only evidence. */
    private boolean headerExplains(StoredHeader header) {
        if (javaBrokeDown(latest)) {
            return false;
        }
        if (!header.hasBothPairsOfTables() && header.hasOverrunningExtendedTables()) {
            return blameRest(KnownFault.TABLE_OVERRUN);
        }
        if (header.claimsHugeTable() && unsettled().stream().allMatch(FaultAttribution::stormLibGaveUp)) {
            return blameRest(KnownFault.CLAIMED_SIZE);
        }
        Difference difference = unsettled().get(0);
        boolean stormlibFailed = !difference.stormlib().equals(Mismatch.OK);
        return affects(KnownFault.BAD_HEADER)
                && difference.field().equals("open")
                && difference.java().startsWith(Reason.CORRUPT + ":")
                && (header.hasTablesOutOfOrder() || (stormlibFailed && header.isImpossible()))
                && blameRest(KnownFault.BAD_HEADER);
    }

    /** When a table does not fit in memory, StormLib can also call the archive damaged. */
    private static boolean stormLibGaveUp(Difference difference) {
        return difference.field().equals("open")
                ? !difference.stormlib().equals(Mismatch.OK)
                : difference.stormlib().startsWith(EngineFailure.HANG + ":");
    }

    /** Engines that read a damaged listfile differently know different names, so each is given the other's names. */
    private boolean agreesWithSameNames() throws IOException {
        List<String> names = unsettled().stream()
                .filter(difference -> difference.field().equals("entry.name"))
                .flatMap(difference -> Stream.of(difference.java(), difference.stormlib()))
                .filter(name -> !ListingComparison.isNumbered(name))
                .toList();
        if (names.isEmpty()) {
            return false;
        }
        Optional<KnownFault> fault = InternalFileEffects.faultInListfile(latest);
        if (fault.isEmpty() && !bothRefuseListfile()) {
            return false;
        }
        inputs = inputs.map(input -> input.withMoreNames(names));
        return agreesWithout(fault.orElse(KnownFault.DROPPED_LISTFILE));
    }

    private boolean bothRefuseListfile() throws IOException {
        EnginePair engines = new EnginePair(workers.engines(), inputs);
        boolean refused = !engines.open().either(answer -> answer.failure() != null)
                && !engines.ask(EngineRequest.READ_BY_NAME, PerEngine.same(InternalFileEffects.LISTFILE))
                        .map(answer -> Optional.ofNullable(answer.failure()).filter(f -> f.is(Reason.CORRUPT)))
                        .either(Optional::isEmpty);
        engines.close();
        return refused;
    }

    private boolean agreesWithZeroedMemory() throws IOException {
        boolean contentDiffers = unsettled().stream()
                .anyMatch(difference ->
                        difference.firstByte().isPresent() || difference.field().equals("verify"));
        if (!affects(KnownFault.SHORT_SECTOR) || !contentDiffers) {
            return false;
        }
        workers = workers.withZeroedMemory();
        return agreesWithout(KnownFault.SHORT_SECTOR);
    }

    private boolean conflictingTablesExplain(StoredHeader header) throws IOException {
        if (!header.hasBothPairsOfTables() || javaBrokeDown(latest)) {
            return false;
        }
        Optional<ArchiveResult> confirming = new TablePairComparison(workers, inputs.java(), header, unsettled()).run();
        if (confirming.isPresent() && !latest.opened()) {
            latest = confirming.get();
        }
        return confirming.isPresent() && blameRest(KnownFault.CONFLICTING_TABLES);
    }

    /** StormLib cannot be made to use these tables, so they excuse only its finding less than the Java engine does. */
    private boolean unusableTablesExplain(StoredHeader header) {
        if (!unsettled().stream().allMatch(FaultAttribution::javaFindsMore)) {
            return false;
        }
        if (header.hasOverrunningExtendedTables()) {
            return blameRest(KnownFault.TABLE_OVERRUN);
        }
        return affects(KnownFault.SMALL_BET) && header.hasSmallBetTable() && blameRest(KnownFault.SMALL_BET);
    }

    private static boolean javaFindsMore(Difference difference) {
        return switch (difference.field()) {
            case "open" -> difference.java().equals(Mismatch.OK);
            case "find" -> difference.java().startsWith("found");
            case "entry.name" -> ListingComparison.isNumbered(difference.stormlib());
            case "entry.named" -> difference.java().equals("true");
            case "listing" -> difference.java().equals("listed");
            case "info.fileCount" ->
                difference.java().equals("1") && difference.stormlib().equals("0");
            default -> false;
        };
    }

    /** Compares again, now that this fault's cause is gone, and notes which differences went with it. */
    private boolean agreesWithout(KnownFault fault) throws IOException {
        latest = ArchiveComparison.run(workers, inputs, List.of());
        if (latest.opened()) {
            Map<List<Object>, Difference> remaining = new HashMap<>();
            latest.differences().forEach(difference -> remaining.put(subject(difference), difference));
            for (Difference difference : first.unexplained()) {
                Difference again = remaining.get(subject(difference));
                Optional<KnownFault> cause = again == null ? Optional.of(fault) : again.knownFault();
                cause.ifPresent(known -> causes.putIfAbsent(difference, known));
            }
        }
        return unsettled().isEmpty() && blameRest(fault);
    }

    /** Returns the unexplained differences of the latest comparison, except those that a repair itself makes. */
    private List<Difference> unsettled() {
        return latest.unexplained().stream()
                .filter(each -> !changedByRepair.containsKey(each.field()))
                .toList();
    }

    private static List<Object> subject(Difference difference) {
        return List.of(difference.entry(), difference.field(), difference.java(), difference.stormlib());
    }

    private void noteSideEffects(KnownFault repaired) {
        if (repaired == KnownFault.CUT_HASH_TABLE) {
            // A file with tables appended is longer, and no longer malformed.
            changedByRepair.put("info.archiveSize", repaired);
            changedByRepair.put("info.malformed", repaired);
        } else if (repaired == KnownFault.USER_DATA
                && first.unexplained().stream().noneMatch(each -> each.field().equals("info.userData"))) {
            changedByRepair.put("info.userData", repaired);
        }
    }

    /** Puts the differences that have no cause yet down to this fault. Returns false if the Java engine broke down. */
    private boolean blameRest(KnownFault fault) {
        first.unexplained()
                .forEach(difference ->
                        causes.putIfAbsent(difference, changedByRepair.getOrDefault(difference.field(), fault)));
        return !javaBrokeDown(latest);
    }

    private boolean affects(KnownFault fault) {
        return fault.affects(workers.build());
    }

    static boolean javaBrokeDown(ArchiveResult result) {
        return result.differences().stream().anyMatch(difference -> EngineFailure.readsAsFatal(difference.java()));
    }

    /** The counts are those of the last comparison, in which the content was really compared. */
    private ArchiveResult explained() {
        List<Difference> differences = first.differences().stream()
                .map(difference -> causes.containsKey(difference)
                        ? DifferenceCollector.explained(difference, causes.get(difference))
                        : difference)
                .toList();
        return new ArchiveResult(
                first.file(),
                latest.opened(),
                latest.entries(),
                latest.unreadable(),
                latest.bytes(),
                first.opened() ? first.features() : latest.features(),
                differences);
    }
}
