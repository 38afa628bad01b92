package io.stormbridge.mpq.internal.patch;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.RecoveredNames;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.name.EntryNames;
import io.stormbridge.mpq.internal.name.SlashHint;
import io.stormbridge.mpq.internal.recover.NameRecovery;
import io.stormbridge.mpq.internal.spi.CallerBuffer;
import io.stormbridge.mpq.internal.spi.PatchSource;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Presents a base archive and its patch archives as one archive that has the newest version of each entry. The chosen
 * engine reads the archives, but the patches are applied in Java for both engines. StormLib's own patching cannot apply
 * a {@code COPY} patch, and reports a wrong MD5 as the end of the file.
 */
public final class PatchChain implements MpqArchive, EntryHashes.Source {
    private final List<PatchChainLink> links;
    private final PatchChainLink base;
    private final int limit;

    private PatchChain(List<PatchChainLink> links, int limit) {
        this.links = List.copyOf(links);
        this.base = links.get(0);
        this.limit = limit;
    }

    public static MpqArchive open(Path base, List<MpqPatch> patches, MpqOptions options) throws MpqException {
        List<MpqArchive> opened = new ArrayList<>();
        try {
            List<PatchChainLink> links = new ArrayList<>();
            links.add(link(base, options.label().orElse(base.toString()), options, opened));
            for (MpqPatch patch : patches) {
                PatchChainLink link = link(patch.file(), patch.file().toString(), options, opened);
                String prefix = patch.prefix().isPresent()
                        ? PatchPrefixFinder.given(patch.prefix().get())
                        : PatchPrefixFinder.detect(links, link);
                links.add(new PatchChainLink(link.archive(), link.label(), prefix));
            }
            return new PatchChain(links, options.maxEntryBytes());
        } catch (MpqException | RuntimeException | Error e) {
            opened.forEach(MpqArchive::close);
            throw e;
        }
    }

    private static PatchChainLink link(Path file, String label, MpqOptions options, List<MpqArchive> opened)
            throws MpqException {
        MpqArchive archive = Mpq.open(file, options.withLabel(label));
        opened.add(archive);
        if (archive instanceof PatchSource source) {
            return new PatchChainLink(source, label, "");
        }
        throw new MpqException(Reason.UNSUPPORTED, label, "this engine cannot read patches");
    }

    @Override
    public MpqInfo info() {
        return base.archive().info();
    }

    @Override
    public List<MpqEntry> entries() throws MpqException {
        List<MpqEntry> entries = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (PatchChainLink link : links) {
            for (MpqEntry stored : link.archive().entries()) {
                String name = stored.named() ? link.nameOf(stored).orElse(null) : null;
                if (name != null && seen.add(stored.locale() + " " + EntryNames.fold(name))) {
                    EntryHistory.of(links, name, stored.locale())
                            .ifPresent(history -> entries.add(history.entry(name)));
                }
            }
        }
        // Without its name an entry cannot be matched with a patch, so it appears as the base has it.
        base.archive().entries().stream().filter(entry -> !entry.named()).forEach(entries::add);
        return List.copyOf(entries);
    }

    /** Searches each archive apart, because an entry of a patch is not listed until its name is known. */
    @Override
    public RecoveredNames recoverNames() throws MpqException {
        return NameRecovery.search(links.stream().map(PatchChainLink::archive).toList());
    }

    @Override
    public Optional<MpqEntry> find(String name, int locale) throws MpqException {
        Optional<EntryHistory> history = EntryHistory.of(links, name, locale);
        if (history.isPresent()) {
            return Optional.of(history.get().entry(name));
        }
        return locale != MpqEntry.NEUTRAL_LOCALE
                ? find(name)
                : base.archive().find(name).filter(entry -> !entry.named());
    }

    @Override
    public byte[] read(String name) throws MpqException {
        return read(find(name).orElseThrow(() -> notFound(name)));
    }

    @Override
    public byte[] read(MpqEntry entry) throws MpqException {
        return history(entry).read(limit);
    }

    @Override
    public int read(String name, byte[] buffer) throws MpqException {
        return read(find(name).orElseThrow(() -> notFound(name)), buffer);
    }

    @Override
    public int read(MpqEntry entry, byte[] buffer) throws MpqException {
        CallerBuffer.requireRoom(base.label(), entry.name(), entry.size(), buffer);
        return CallerBuffer.copy(base.label(), entry.name(), read(entry), buffer);
    }

    @Override
    public InputStream newInputStream(MpqEntry entry) throws MpqException {
        return history(entry).stream(limit);
    }

    @Override
    public MpqVerification verify(MpqEntry entry) throws MpqException {
        return history(entry).verify(entry, limit);
    }

    @Override
    public EntryHashes hashes(MpqEntry entry) throws MpqException {
        return history(entry).hashes();
    }

    private EntryHistory history(MpqEntry entry) throws MpqException {
        if (!entry.named()) {
            return EntryHistory.unchanged(base, entry);
        }
        return EntryHistory.of(links, entry.name(), entry.locale())
                .filter(history -> history.entry(entry.name()).equals(entry))
                .orElseThrow(() -> notFound(entry.name()));
    }

    private MpqException notFound(String name) {
        return new MpqException(
                Reason.ENTRY_NOT_FOUND,
                base.label(),
                "no entry is called " + name + " once patched" + SlashHint.forMissing(name, this::contains));
    }

    @Override
    public Optional<MpqSignature> signature() throws MpqException {
        return base.archive().signature();
    }

    @Override
    public boolean verifySignature() throws MpqException {
        return base.archive().verifySignature();
    }

    @Override
    public void close() {
        links.forEach(link -> link.archive().close());
    }
}
