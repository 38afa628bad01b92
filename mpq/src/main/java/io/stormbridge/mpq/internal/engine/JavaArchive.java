package io.stormbridge.mpq.internal.engine;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.engine.Directory.Match;
import io.stormbridge.mpq.internal.io.Placeholder;
import io.stormbridge.mpq.internal.patch.PatchSource;
import io.stormbridge.mpq.internal.verify.WeakSignature;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An archive opened by the Java engine. The tables never change after opening. The listing and the attributes are
 * worked out on first use; threads that race for them get equal results, so no lock is needed.
 */
final class JavaArchive implements PatchSource, EntryHashes.Source {
    private static final int MANY_ROWS = -2;

    private final Source source;
    private final Header header;
    private final Directory directory;
    private final EntryReader reader;
    private final List<String> extraNames;
    private volatile @Nullable List<MpqEntry> entries;
    private volatile @Nullable Attributes attributes;
    private volatile @Nullable Map<Integer, Integer> rowsByBlock;
    private volatile @Nullable Map<Integer, Long> hetHashesByBlock;

    JavaArchive(Source source, MpqOptions options) throws MpqException {
        Dialect dialect = Dialect.of(options.kind(), source);
        header = HeaderSearch.find(source, dialect, options.kind());
        this.source = source;
        directory = Directory.read(source, header, dialect, options.maxEntries());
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
        BlockNames names = names();
        List<MpqEntry> listing = new ArrayList<>();
        for (Match match : directory.matches()) {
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
        match = directory.match(HashTable.NONE, Placeholder.blockIndex(name));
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
                rows.merge(listed.blockIndex(), listed.row(), (first, next) -> MANY_ROWS);
            }
            rowsByBlock = rows;
        }
        int row = rows.getOrDefault(match.blockIndex(), MANY_ROWS);
        return row == MANY_ROWS ? match : new Match(row, match.blockIndex(), match.block());
    }

    private MpqEntry entry(Match match, @Nullable String name) throws MpqException {
        HashTable table = match.row() == HashTable.NONE ? null : directory.hashTable();
        Block block = match.block();
        return new MpqEntry(
                name != null ? name : Placeholder.of(match.blockIndex()),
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

    Source source() {
        return source;
    }

    Header header() {
        return header;
    }

    Directory directory() {
        return directory;
    }

    EntryReader reader() {
        return reader;
    }

    BlockNames names() throws MpqException {
        return BlockNames.read(directory, reader, extraNames);
    }

    Attributes attributes() throws MpqException {
        Attributes known = attributes;
        if (known == null) {
            known = Attributes.read(directory, reader);
            attributes = known;
        }
        return known;
    }

    @Override
    public byte[] read(String name) throws MpqException {
        source.ensureOpen();
        Match match = directory.find(MpqNames.encode(name), MpqEntry.NEUTRAL_LOCALE);
        Block block = match != null ? match.block() : directory.block(Placeholder.blockIndex(name));
        if (block == null) {
            throw notFound(name);
        }
        return reader.read(block, name, match != null);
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
        Block block = blockOf(entry);
        return new EntryVerifier(source, header, reader, attributes()).verify(entry, block, isSignature(entry));
    }

    /** With no listfile the signature is listed nameless. */
    private boolean isSignature(MpqEntry entry) {
        Match signature = directory.find(MpqNames.encode(WeakSignature.NAME), MpqEntry.NEUTRAL_LOCALE);
        return signature != null && signature.blockIndex() == entry.blockIndex();
    }

    @Override
    public Optional<MpqSignature> signature() throws MpqException {
        return new SignedRange(source, header, directory).signature();
    }

    @Override
    public boolean verifySignature() throws MpqException {
        return new SignedRange(source, header, directory).verify();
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

    /** An entry of another archive must not quietly give the content of whichever block has its number. */
    private Block blockOf(MpqEntry entry) throws MpqException {
        source.ensureOpen();
        Block block = directory.block(entry.blockIndex());
        if (block == null
                || block.offset() != entry.offset()
                || block.size() != entry.size()
                || block.storedSize() != entry.storedSize()) {
            throw notFound(entry.name());
        }
        return block;
    }

    private MpqException notFound(String name) {
        return source.failure(Reason.ENTRY_NOT_FOUND, "no entry is called " + name);
    }

    @Override
    public void close() {
        source.close();
    }
}
