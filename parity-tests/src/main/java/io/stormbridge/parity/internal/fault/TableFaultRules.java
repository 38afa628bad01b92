package io.stormbridge.parity.internal.fault;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.StormLibBuild;
import io.stormbridge.parity.internal.worker.EngineFailure;
import io.stormbridge.parity.internal.worker.EnginePair;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.NameLookup;
import io.stormbridge.parity.internal.worker.PerEngine;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a known fault of StormLib explains a difference in an archive's properties or listing. It checks the
 * Java engine's value against what the file holds.
 */
public final class TableFaultRules {
    private final RawArchive raw;
    private final PerEngine<MpqInfo> infos;
    private final StormLibBuild build;
    private final EnginePair engines;
    private @Nullable StoredTables tables;

    public TableFaultRules(RawArchive raw, PerEngine<MpqInfo> infos, StormLibBuild build, EnginePair engines) {
        this.raw = raw;
        this.infos = infos;
        this.build = build;
        this.engines = engines;
    }

    public Optional<KnownFault> explain(Mismatch mismatch) throws IOException {
        if (KnownFault.PLATFORM_BYTE.affects(build) && lacksPlatform(mismatch)) {
            return Optional.of(KnownFault.PLATFORM_BYTE);
        }
        if (KnownFault.HUGE_BLOCK.affects(build) && (lacksHugeBlock(mismatch) || hasPlainDecoy(mismatch))) {
            return Optional.of(KnownFault.HUGE_BLOCK);
        }
        if (KnownFault.DAMAGED_ATTRIBUTES.affects(build) && overlooksAttributes(mismatch)) {
            return Optional.of(KnownFault.DAMAGED_ATTRIBUTES);
        }
        if (KnownFault.UNREACHED_SLOT.affects(build) && lacksNameOfUnreachedSlot(mismatch)) {
            return Optional.of(KnownFault.UNREACHED_SLOT);
        }
        if (KnownFault.FORMAT2_SIZE.affects(build) && misreportsSize(mismatch)) {
            return Optional.of(KnownFault.FORMAT2_SIZE);
        }
        if (KnownFault.UNCHECKED_SEEK.affects(build) && readsAttributesPastEnd(mismatch)) {
            return Optional.of(KnownFault.UNCHECKED_SEEK);
        }
        return Optional.empty();
    }

    private boolean lacksNameOfUnreachedSlot(Mismatch mismatch) throws IOException {
        PerEngine<Optional<MpqEntry>> entries = mismatch.place().entries();
        if (!Set.of("entry.name", "entry.named").contains(mismatch.field()) || entries.either(Optional::isEmpty)) {
            return false;
        }
        MpqEntry stormlib = entries.stormlib().orElseThrow();
        return !stormlib.named()
                && tables().hasOnlyUnreachedSlots(entries.java().orElseThrow().name(), stormlib.blockIndex());
    }

    private boolean misreportsSize(Mismatch mismatch) throws IOException {
        if (!mismatch.field().equals("info.archiveSize") || infos.stormlib().formatVersion() != 2) {
            return false;
        }
        long size = infos.java().archiveSize();
        byte[] header = raw.read(infos.stormlib().headerOffset(), StoredTables.HEADER_BYTES);
        long stored = LittleEndian.u32(header, StoredTables.ARCHIVE_SIZE);
        return size == stored || (size <= raw.size() && (size & 0xFFFF_FFFFL) == stored);
    }

    /** StormLib reads other bytes in place of the attributes, finds them damaged, and calls the archive malformed. */
    private boolean readsAttributesPastEnd(Mismatch mismatch) throws IOException {
        if (!mismatch.field().equals("info.malformed") || !infos.stormlib().malformed()) {
            return false;
        }
        List<NameLookup> lookup = List.of(new NameLookup("(attributes)", MpqEntry.NEUTRAL_LOCALE));
        List<Optional<MpqEntry>> found = engines.ask(EngineRequest.FIND, PerEngine.same(lookup))
                .stormlib()
                .value();
        engines.reopen(); // The lookup has taught StormLib a name.
        return found != null
                && found.get(0)
                        .filter(new StoredSectors(raw, infos.stormlib())::startsPastEnd)
                        .isPresent();
    }

    private boolean overlooksAttributes(Mismatch mismatch) throws IOException {
        if (!mismatch.field().equals("info.malformed") || infos.stormlib().malformed()) {
            return false;
        }
        EngineFailure failure = engines.ask(EngineRequest.READ_BY_NAME, PerEngine.same("(attributes)"))
                .java()
                .failure();
        return failure != null && (failure.is(Reason.CORRUPT) || failure.is(Reason.LIMIT_EXCEEDED));
    }

    private boolean lacksPlatform(Mismatch mismatch) throws IOException {
        PerEngine<Optional<MpqEntry>> entries = mismatch.place().entries();
        if (!mismatch.field().endsWith(".locale") || entries.either(Optional::isEmpty)) {
            return false;
        }
        MpqEntry stormlib = entries.stormlib().orElseThrow();
        int platform = tables().platform(stormlib.hashIndex());
        return entries.java().orElseThrow().locale() == (stormlib.locale() | platform << Short.SIZE);
    }

    private boolean lacksHugeBlock(Mismatch mismatch) throws IOException {
        if (infos.stormlib().malformed()) {
            return false;
        }
        if (mismatch.field().equals("info.fileCount")) {
            return infos.java().fileCount() == infos.stormlib().fileCount() + tables().hugeBlocks();
        }
        PerEngine<Optional<MpqEntry>> entries = mismatch.place().entries();
        return entries.stormlib().isEmpty()
                && entries.java().isPresent()
                && tables().isHuge(entries.java().get());
    }

    private boolean hasPlainDecoy(Mismatch mismatch) {
        PerEngine<Optional<MpqEntry>> entries = mismatch.place().entries();
        return entries.java().isEmpty()
                && entries.stormlib()
                        .filter(entry -> !entry.has(MpqFlag.COMPRESSED) && !entry.has(MpqFlag.IMPLODED))
                        .filter(entry -> entry.size() > raw.size())
                        .isPresent();
    }

    private StoredTables tables() throws IOException {
        if (tables == null) {
            tables = new StoredTables(raw, infos.stormlib());
        }
        return tables;
    }
}
