package io.stormbridge.mpq.internal.verify;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.MpqVerification.Checksum;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;

/** Collects which checksums of one entry passed and which failed, and builds the {@link MpqVerification} from them. */
public final class ChecksumVerdicts {
    private final MpqEntry entry;
    private final Set<Checksum> passed = EnumSet.noneOf(Checksum.class);
    private final Set<Checksum> failed = EnumSet.noneOf(Checksum.class);

    public ChecksumVerdicts(MpqEntry entry) {
        this.entry = entry;
    }

    /** Tells whether this is the weak signature, which is filled in after all sums are taken and so fails its own. */
    public static boolean isSignature(MpqEntry entry) {
        return entry.name().equalsIgnoreCase(WeakSignature.NAME);
    }

    /** Tells whether {@code (attributes)} describes the entry's bytes. A patch has the sums of the patched file. */
    public boolean attributesApply() {
        return !entry.has(MpqFlag.PATCH) && !isSignature(entry);
    }

    public void add(Checksum checksum, boolean holds) {
        (holds ? passed : failed).add(checksum);
    }

    /** Ends the check of an entry that was read to its end. */
    public MpqVerification complete() {
        return new MpqVerification(entry, passed, failed, Optional.empty());
    }

    /** Ends the check at a checksum that makes reading on pointless. */
    public MpqVerification stoppedBy(Checksum checksum) {
        return new MpqVerification(entry, Set.of(), Set.of(checksum), Optional.empty());
    }

    /** Ends the check at a failure to read, and throws those that say nothing about the entry. */
    public MpqVerification stoppedBy(MpqException failure) throws MpqException {
        if (failure.reason() == Reason.IO || failure.reason() == Reason.ENTRY_NOT_FOUND) {
            throw failure;
        }
        return new MpqVerification(entry, Set.of(), Set.of(), Optional.of(failure.reason()));
    }
}
