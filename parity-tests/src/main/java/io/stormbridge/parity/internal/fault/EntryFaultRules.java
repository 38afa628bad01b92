package io.stormbridge.parity.internal.fault;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.StormLibBuild;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Decides whether a known fault of StormLib explains a difference in reading one entry. For these faults StormLib
 * cannot be made to give the right answer, so the evidence comes from the entry's stored sectors.
 */
public final class EntryFaultRules {
    private final StormLibBuild build;
    private final StoredSectors sectors;
    private final UnwrittenMemoryProbe probe;
    private final ArchiveInput input;
    /** An entry is read in three ways, and probed only once. */
    private final Map<MpqEntry, Boolean> endsUnwritten = new HashMap<>();

    /** @param input the archive that StormLib reads */
    public EntryFaultRules(StormLibBuild build, StoredSectors sectors, UnwrittenMemoryProbe probe, ArchiveInput input) {
        this.build = build;
        this.sectors = sectors;
        this.probe = probe;
        this.input = input;
    }

    public StoredSectors sectors() {
        return sectors;
    }

    public Optional<KnownFault> explain(Mismatch mismatch) throws IOException {
        PerEngine<Optional<MpqEntry>> entries = mismatch.place().entries();
        if (entries.either(Optional::isEmpty)
                || mismatch.failures().java().filter(EngineFailure::isFatal).isPresent()) {
            return Optional.empty();
        }
        // The evidence is StormLib's own entry, which the Java engine cannot influence.
        MpqEntry entry = entries.stormlib().orElseThrow();
        for (KnownFault fault : KnownFault.values()) {
            if (fault.affects(build) && shows(fault, entry, mismatch)) {
                return Optional.of(fault);
            }
        }
        return Optional.empty();
    }

    private boolean shows(KnownFault fault, MpqEntry entry, Mismatch mismatch) throws IOException {
        Optional<EngineFailure> java = mismatch.failures().java();
        Optional<EngineFailure> stormlib = mismatch.failures().stormlib();
        Mismatch.Content content = mismatch.content();
        return switch (fault) {
            case TABLE_SLACK ->
                java.isEmpty() && failed(stormlib, Reason.UNKNOWN_KEY) && sectors.hasSlackAfterTable(entry);
            case ODD_ADPCM_BYTE -> content != null && isOddAdpcmByte(entry, content);
            case STORED_PATCH ->
                java.isEmpty() && stormlib.filter(EngineFailure::isFatal).isPresent() && damagesMemory(entry);
            case DAMAGED_SECTOR -> failed(java, Reason.CORRUPT) && overlooksDamage(entry, stormlib);
            case OVERSTATED_SPARSE ->
                java.isEmpty()
                        && failed(stormlib, Reason.CORRUPT)
                        && sectors.anyPacked(entry, PackedSector::overstatesLastSparseRun);
            case SHORT_UNIT -> failed(java, Reason.CORRUPT) && stormlib.isEmpty() && isShortUnit(entry);
            case CLAIMED_SIZE -> ranOutOfMemory(mismatch) && sectors.hasPieceLargerThanFile(entry);
            case UNCHECKED_SEEK -> failed(java, Reason.CORRUPT) && sectors.startsPastEnd(entry);
            case NAMELESS_MD5 ->
                !entry.named() && mismatch.values().java().equals("fails [RAW_MD5]") && sectors.failsRawMd5(entry);
            default -> false;
        };
    }

    private boolean isShortUnit(MpqEntry entry) throws IOException {
        if (entry.has(MpqFlag.SINGLE_UNIT) && !endsUnwritten.containsKey(entry)) {
            endsUnwritten.put(entry, probe.leavesEndUnwritten(input, entry));
        }
        return endsUnwritten.getOrDefault(entry, false);
    }

    private static boolean ranOutOfMemory(Mismatch mismatch) {
        return failed(mismatch.failures().stormlib(), Reason.LIMIT_EXCEEDED)
                || mismatch.values().stormlib().equals("unreadable: " + Reason.LIMIT_EXCEEDED);
    }

    private boolean overlooksDamage(MpqEntry entry, Optional<EngineFailure> stormlib) throws IOException {
        boolean old = build.version().equals("9.22");
        if (stormlib.isPresent()) {
            return old
                    && stormlib.get().kind().equals(EngineFailure.HANG)
                    && sectors.anyPacked(entry, PackedSector::isDamagedBzip2);
        }
        return sectors.anyPacked(
                entry,
                sector -> sector.isDamagedBzip2()
                        || sector.isCutSparse()
                        || (old && (sector.isDamagedZlib() || sector.isCutPkware())));
    }

    private static boolean failed(Optional<EngineFailure> failure, Reason reason) {
        return failure.filter(f -> f.is(reason)).isPresent();
    }

    /**
     * Tells whether reading this entry may corrupt StormLib's memory, so that it crashes later on an undamaged entry.
     */
    public boolean damagesMemory(MpqEntry entry) {
        return KnownFault.STORED_PATCH.affects(build)
                && entry.has(MpqFlag.PATCH)
                && entry.has(MpqFlag.SINGLE_UNIT)
                && !entry.has(MpqFlag.COMPRESSED)
                && !entry.has(MpqFlag.IMPLODED);
    }

    /** ADPCM yields 16-bit samples, so no decoder can fill an odd byte. */
    private boolean isOddAdpcmByte(MpqEntry entry, Mismatch.Content content) throws IOException {
        return entry.size() % 2 == 1
                && content.firstByte() == entry.size() - 1
                && !content.bytes().either(bytes -> bytes.length != content.index() + 1)
                && content.bytes().java()[content.index()] == 0
                && (sectors.maskAt(entry, content.firstByte())
                                & (StoredSectors.ADPCM_MONO | StoredSectors.ADPCM_STEREO))
                        != 0;
    }
}
