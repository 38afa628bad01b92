package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.MpqVerification.Checksum;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.verify.ChecksumVerdicts;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The versions of one entry in a patch chain: its newest complete copy, followed by the patches to that copy. Reading
 * it applies the patches in order.
 */
final class EntryHistory {
    private record Version(PatchChainLink link, MpqEntry entry) {}

    private final List<Version> versions;

    private EntryHistory(List<Version> versions) {
        this.versions = versions;
    }

    /** Returns nothing for a file that is deleted, or that has patches but no whole copy. */
    static Optional<EntryHistory> of(List<PatchChainLink> links, String name, int locale) throws MpqException {
        List<Version> versions = new ArrayList<>();
        for (int i = links.size() - 1; i >= 0; i--) {
            MpqEntry entry = links.get(i).find(name, locale).orElse(null);
            if (entry == null) {
                continue;
            }
            boolean deleted = entry.has(MpqFlag.DELETE_MARKER);
            if (deleted && versions.isEmpty()) {
                return Optional.empty();
            }
            versions.add(0, new Version(links.get(i), entry));
            if (deleted || !entry.has(MpqFlag.PATCH)) {
                return Optional.of(new EntryHistory(versions));
            }
        }
        return Optional.empty();
    }

    static EntryHistory unchanged(PatchChainLink link, MpqEntry entry) {
        return new EntryHistory(List.of(new Version(link, entry)));
    }

    /** Describes the newest version, under the name that it has in the chain. */
    MpqEntry entry(String name) {
        MpqEntry top = versions.get(versions.size() - 1).entry();
        return new MpqEntry(
                top.named() ? name : top.name(),
                top.named(),
                top.locale(),
                top.hashIndex(),
                top.blockIndex(),
                top.offset(),
                top.size(),
                top.storedSize(),
                top.flags(),
                top.time());
    }

    byte[] read(int limit) throws MpqException {
        Version whole = versions.get(0);
        byte[] content = whole.entry().has(MpqFlag.DELETE_MARKER)
                ? new byte[0]
                : whole.link().archive().read(whole.entry());
        if (versions.size() == 1) {
            return content;
        }
        PatchEntry pending = patch(1);
        for (int i = 2; i < versions.size(); i++) {
            PatchEntry next = patch(i);
            // Cumulative patches all start from the same version, and only the last is wanted.
            if (!next.startsFrom(Md5Sums.of(content, content.length))) {
                content = pending.apply(content, limit);
            }
            pending = next;
        }
        content = pending.apply(content, limit);
        Version top = versions.get(versions.size() - 1);
        if (content.length != top.entry().size()) {
            throw new MpqException(
                    Reason.CORRUPT,
                    top.link().label(),
                    "the patch of " + top.entry().name() + " gives the wrong size");
        }
        return content;
    }

    InputStream stream(int limit) throws MpqException {
        Version whole = versions.get(0);
        return versions.size() == 1
                ? whole.link().archive().newInputStream(whole.entry())
                : new ByteArrayInputStream(read(limit));
    }

    MpqVerification verify(MpqEntry entry, int limit) throws MpqException {
        if (versions.size() == 1) {
            MpqVerification found =
                    versions.get(0).link().archive().verify(versions.get(0).entry());
            return new MpqVerification(entry, found.passed(), found.failed(), found.unreadable());
        }
        ChecksumVerdicts verdicts = new ChecksumVerdicts(entry);
        try {
            read(limit);
            if (patch(versions.size() - 1).checksResult()) {
                verdicts.add(Checksum.MD5, true);
            }
            return verdicts.complete();
        } catch (MpqException e) {
            return e.reason() == Reason.CHECKSUM ? verdicts.stoppedBy(Checksum.MD5) : verdicts.stoppedBy(e);
        }
    }

    /** Returns the hashes under which the newest version is stored. */
    EntryHashes hashes() throws MpqException {
        Version top = versions.get(versions.size() - 1);
        return ((EntryHashes.Source) top.link().archive()).hashes(top.entry());
    }

    private PatchEntry patch(int index) throws MpqException {
        Version version = versions.get(index);
        return version.link().patch(version.entry());
    }
}
