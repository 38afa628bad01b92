package io.stormbridge.mpq.internal.engine.read;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables.Match;
import io.stormbridge.mpq.internal.engine.table.BetTable;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.FormatDialect;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.engine.table.HeaderSearch;
import io.stormbridge.mpq.internal.engine.table.HetTable;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.name.SlashHint;
import io.stormbridge.mpq.internal.spi.PatchSource;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An archive opened by the Java engine. It looks names up in {@link ArchiveTables} and reads content with
 * {@link EntryReader}.
 *
 * <p>It needs no lock. The tables never change after opening. The listing and the attributes are computed on first use,
 * and threads that compute them at the same time get equal results.
 */
public final class JavaArchive implements PatchSource, EntryHashes.Source {
    private static final int MANY_ROWS = -2;

    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final ArchiveTables directory;
    private final EntryReader reader;
    private final List<String> extraNames;
    private volatile @Nullable List<MpqEntry> entries;
    private volatile @Nullable AttributesFile attributes;
    private volatile @Nullable Map<Integer, Integer> rowsByBlock;
    private volatile @Nullable Map<Integer, Long> hetHashesByBlock;

    public JavaArchive(ArchiveSource source, MpqOptions options) throws MpqException {
        FormatDialect dialect = FormatDialect.of(options.kind(), source);
        header = HeaderSearch.find(source, dialect, options.kind());
        this.source = source;
        directory = ArchiveTables.read(source, header, dialect, options.maxEntries());
        reader = new EntryReader(source, header, options.maxEntryBytes());
        extraNames = options.names();
    }

    @Override
    public MpqInfo info() {
        source.ensureOpen();
        try {
            return directory.info(attributes().damaged());
        } catch (MpqException e) {
            // The disk has failed, which the next read will report.
            return directory.info(false);
        }
    }

    @Override
    public List<MpqEntry> entries() throws MpqException {
        source.ensureOpen();
        List<MpqEntry> known = entries;
        if (known == null) {
            known = list();
            entries = known;
        }
        return known;
    }

    private List<MpqEntry> list() throws MpqException {
        ListfileNames names = names();
        List<MpqEntry> listing = new ArrayList<>();
        for (Match match : directory.matches()) {
            Cancellation.check();
            if (!match.block().isLargerThan(source)) {
                listing.add(entry(match, names.get(match.blockIndex())));
            }
        }
        return List.copyOf(listing);
    }

    @Override
    public Optional<MpqEntry> find(String name, int locale) throws MpqException {
        source.ensureOpen();
        Match match = directory.find(MpqNames.encode(name), locale);
        if (match != null) {
            return match.block().isLargerThan(source) ? Optional.empty() : Optional.of(entry(match, name));
        }
        match = directory.match(HashTable.NONE, PlaceholderName.blockIndex(name));
        return match == null || match.block().isLargerThan(source)
                ? Optional.empty()
                : Optional.of(entry(withSoleRow(match), null));
    }

    /** A block has a locale only if exactly one slot points to it. */
    private Match withSoleRow(Match match) {
        Map<Integer, Integer> rows = rowsByBlock;
        if (rows == null) {
            rows = new HashMap<>();
            for (Match listed : directory.matches()) {
                Cancellation.check();
                rows.merge(listed.blockIndex(), listed.row(), (first, next) -> MANY_ROWS);
            }
            rowsByBlock = rows;
        }
        int row = rows.getOrDefault(match.blockIndex(), MANY_ROWS);
        return row == MANY_ROWS ? match : new Match(row, match.blockIndex(), match.block());
    }

    private MpqEntry entry(Match match, @Nullable String name) throws MpqException {
        HashTable table = match.row() == HashTable.NONE ? null : directory.hashTable();
        BlockRow block = match.block();
        return new MpqEntry(
                name != null ? name : PlaceholderName.of(match.blockIndex()),
                name != null,
                table != null ? table.locale(match.row()) : MpqEntry.NEUTRAL_LOCALE,
                table != null ? table.slot(match.row()) : HashTable.NONE,
                match.blockIndex(),
                block.offset(),
                block.size(),
                block.storedSize(),
                block.flags(),
                attributes().time(match.blockIndex()));
    }

    public ArchiveSource source() {
        return source;
    }

    public ArchiveHeader header() {
        return header;
    }

    public ArchiveTables directory() {
        return directory;
    }

    public EntryReader reader() {
        return reader;
    }

    public ListfileNames names() throws MpqException {
        return ListfileNames.read(directory, reader, extraNames);
    }

    public AttributesFile attributes() throws MpqException {
        AttributesFile known = attributes;
        if (known == null) {
            known = AttributesFile.read(directory, reader);
            attributes = known;
        }
        return known;
    }

    @Override
    public byte[] read(String name) throws MpqException {
        NamedBlock found = blockOf(name);
        return reader.read(found.block(), name, found.named());
    }

    @Override
    public int read(String name, byte[] buffer) throws MpqException {
        NamedBlock found = blockOf(name);
        return reader.read(found.block(), name, found.named(), buffer);
    }

    /** The block that a name leads to, and whether that name is the real one rather than a placeholder. */
    private record NamedBlock(BlockRow block, boolean named) {}

    /** Unlike {@link #find}, this does not load the attributes, which reading does not need. */
    private NamedBlock blockOf(String name) throws MpqException {
        source.ensureOpen();
        Match match = directory.find(MpqNames.encode(name), MpqEntry.NEUTRAL_LOCALE);
        BlockRow block = match != null ? match.block() : directory.block(PlaceholderName.blockIndex(name));
        if (block == null) {
            throw notFound(name);
        }
        return new NamedBlock(block, match != null);
    }

    @Override
    public int read(MpqEntry entry, byte[] buffer) throws MpqException {
        return reader.read(blockOf(entry), entry.name(), entry.named(), buffer);
    }

    @Override
    public byte[] read(MpqEntry entry) throws MpqException {
        return reader.read(blockOf(entry), entry.name(), entry.named());
    }

    @Override
    public InputStream newInputStream(MpqEntry entry) throws MpqException {
        return reader.stream(blockOf(entry), entry.name(), entry.named());
    }

    @Override
    public byte[] readPatch(MpqEntry entry) throws MpqException {
        return reader.readPatch(blockOf(entry), entry.name(), entry.named());
    }

    @Override
    public MpqVerification verify(MpqEntry entry) throws MpqException {
        BlockRow block = blockOf(entry);
        return new EntryVerifier(source, header, reader, attributes()).verify(entry, block, isSignature(entry));
    }

    /** With no listfile the signature is listed nameless. */
    private boolean isSignature(MpqEntry entry) {
        Match signature = directory.find(MpqNames.encode(WeakSignature.NAME), MpqEntry.NEUTRAL_LOCALE);
        return signature != null && signature.blockIndex() == entry.blockIndex();
    }

    @Override
    public Optional<MpqSignature> signature() throws MpqException {
        return new SignatureVerifier(source, header, directory).signature();
    }

    @Override
    public boolean verifySignature() throws MpqException {
        return new SignatureVerifier(source, header, directory).verify();
    }

    @Override
    public EntryHashes hashes(MpqEntry entry) throws MpqException {
        blockOf(entry);
        Map<Integer, Long> hetHashes = hetHashesByBlock;
        if (hetHashes == null) {
            hetHashes = new HashMap<>();
            HetTable het = directory.het();
            BetTable bet = directory.bet();
            if (het != null && bet != null) {
                for (Map.Entry<Long, Integer> slot : het.blocksByHash(bet).entrySet()) {
                    hetHashes.put(slot.getValue(), slot.getKey());
                }
            }
            hetHashesByBlock = hetHashes;
        }
        HashTable table = directory.hashTable();
        long check = table == null || entry.hashIndex() == HashTable.NONE ? 0 : table.checkOfSlot(entry.hashIndex());
        return new EntryHashes(
                (int) check, (int) (check >>> Integer.SIZE), hetHashes.getOrDefault(entry.blockIndex(), 0L));
    }

    /**
     * Returns an entry's block. It refuses an entry of another archive, which would otherwise give the content of
     * whichever block has the same number.
     */
    private BlockRow blockOf(MpqEntry entry) throws MpqException {
        source.ensureOpen();
        BlockRow block = directory.block(entry.blockIndex());
        if (block == null
                || block.offset() != entry.offset()
                || block.size() != entry.size()
                || block.storedSize() != entry.storedSize()) {
            throw notFound(entry.name());
        }
        return block;
    }

    private MpqException notFound(String name) {
        return source.failure(
                Reason.ENTRY_NOT_FOUND, "no entry is called " + name + SlashHint.forMissing(name, this::contains));
    }

    @Override
    public void close() {
        source.close();
    }
}
