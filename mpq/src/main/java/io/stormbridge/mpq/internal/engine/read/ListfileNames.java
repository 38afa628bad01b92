package io.stormbridge.mpq.internal.engine.read;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.NameHash;
import io.stormbridge.mpq.internal.engine.table.ArchiveTables;
import io.stormbridge.mpq.internal.engine.table.BetTable;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.engine.table.HetTable;
import io.stormbridge.mpq.internal.spi.EntryRules;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Works out the names of an archive's blocks. The tables hold only hashes, so this class hashes each name in the
 * archive's {@code (listfile)}, then each name that the caller supplied, and looks for a match. A block that has
 * several names is listed under the first that matches.
 */
public final class ListfileNames {
    private static final String LISTFILE = EntryRules.LISTFILE;
    private static final List<String> INTERNAL = List.of(LISTFILE, EntryRules.SIGNATURE, AttributesFile.NAME);
    private static final int MAX_LISTFILE_BYTES = 192 << 20;
    private static final int MAX_MALFORMED_LISTFILE_BYTES = 256 << 10;
    private static final int MAX_NAME_BYTES = 64 << 10;
    private static final int CHUNK_BYTES = 8 << 10;

    private final ArchiveTables directory;
    private final @Nullable String[] names;
    private final Map<Long, List<Integer>> blocksByCheck = new HashMap<>();
    private final Map<Long, Integer> blocksByHetHash;

    /** The further names of blocks that already have one, by their check values. */
    private final Map<Long, byte[]> aliases = new HashMap<>();

    private ListfileNames(ArchiveTables directory) {
        this.directory = directory;
        names = new String[directory.blockLimit()];
        HashTable table = directory.hashTable();
        if (table != null) {
            // A name reaches every slot with its hashes, also those that no probe would come to.
            for (ArchiveTables.Match match : directory.matches()) {
                Cancellation.check();
                blocksByCheck
                        .computeIfAbsent(table.check(match.row()), check -> new ArrayList<>(1))
                        .add(match.blockIndex());
            }
        }
        HetTable het = directory.het();
        BetTable bet = directory.bet();
        blocksByHetHash = het != null && bet != null ? het.blocksByHash(bet) : Map.of();
    }

    static ListfileNames read(ArchiveTables directory, EntryReader reader, List<String> extraNames)
            throws MpqException {
        ListfileNames names = new ListfileNames(directory);
        // As in StormLib, the copies in other locales count only beside a neutral one.
        boolean listed = directory.mentions(MpqNames.encode(LISTFILE));
        if (listed) {
            names.readListfiles(reader);
        }
        // StormLib adds the internal names to any list of names. Without one it knows only the file that it loads.
        byte[] attributes = MpqNames.encode(AttributesFile.NAME);
        if (listed || !extraNames.isEmpty()) {
            INTERNAL.forEach(name -> names.learn(MpqNames.encode(name)));
        } else if (!directory.malformed() && directory.find(attributes, MpqEntry.NEUTRAL_LOCALE) != null) {
            names.learn(attributes);
        }
        for (String name : extraNames) {
            names.learn(MpqNames.encode(name));
        }
        return names;
    }

    public @Nullable String get(int blockIndex) {
        return names[blockIndex];
    }

    /** Returns the name of one of a block's slots, which need not be the name that the block goes by. */
    public byte @Nullable [] stored(int blockIndex, long check) {
        String first = names[blockIndex];
        byte[] name = first == null ? null : MpqNames.encode(first);
        return name != null && NameHash.check(name) == check ? name : aliases.get(check);
    }

    private void readListfiles(EntryReader reader) throws MpqException {
        int maxSize = directory.malformed() ? MAX_MALFORMED_LISTFILE_BYTES : MAX_LISTFILE_BYTES;
        // All copies share one allowance, or a small file could claim the largest size in thousands of locales.
        long allowance = MAX_LISTFILE_BYTES;
        for (ArchiveTables.Match match : listfiles()) {
            name(match.blockIndex(), LISTFILE);
            if (match.block().size() <= Math.min(maxSize, allowance)) {
                allowance -= match.block().size();
                try (EntryStream lines = reader.stream(match.block(), LISTFILE, /* named= */ true)) {
                    learnLines(lines);
                } catch (MpqException e) {
                    // Protectors damage the listfile, which the games never read.
                    if (e.reason() == Reason.IO) {
                        throw e;
                    }
                }
            }
        }
    }

    /** Returns the copy that a lookup gives in each locale. */
    private List<ArchiveTables.Match> listfiles() {
        byte[] name = MpqNames.encode(LISTFILE);
        HashTable table = directory.hashTable();
        if (table == null) {
            return Stream.ofNullable(directory.find(name, MpqEntry.NEUTRAL_LOCALE))
                    .toList();
        }
        Map<Integer, Integer> rowsByLocale = new LinkedHashMap<>();
        for (int row : table.candidates(name)) {
            int locale = table.locale(row);
            rowsByLocale.merge(locale, row, (first, next) -> locale == MpqEntry.NEUTRAL_LOCALE ? next : first);
        }
        return rowsByLocale.values().stream()
                .flatMap(row -> Stream.ofNullable(directory.match(row, table.blockIndex(row))))
                .toList();
    }

    /** Lines end at CR or LF and are not trimmed; a name ends at a zero byte. */
    private void learnLines(EntryStream lines) throws MpqException {
        byte[] chunk = new byte[CHUNK_BYTES];
        byte[] line = new byte[MAX_NAME_BYTES];
        int length = 0;
        boolean ended = false;
        for (int count; (count = lines.read(chunk, 0, chunk.length)) > 0; ) {
            Cancellation.check();
            for (int i = 0; i < count; i++) {
                byte c = chunk[i];
                if (c == '\r' || c == '\n') {
                    learn(line, length);
                    length = 0;
                    ended = false;
                } else if (c == 0 || length == line.length) {
                    ended = true;
                } else if (!ended) {
                    line[length++] = c;
                }
            }
        }
        learn(line, length);
    }

    private void learn(byte[] line, int length) {
        if (length > 0) {
            learn(Arrays.copyOf(line, length));
        }
    }

    private void learn(byte[] name) {
        long check = NameHash.check(name);
        List<Integer> blocks = blocksByCheck.get(check);
        HetTable het = directory.het();
        if (blocks == null && het != null) {
            Integer block = blocksByHetHash.get(het.hash(name));
            blocks = block == null ? null : List.of(block);
        } else if (blocks != null) {
            // A name that is listed again has nothing left to do.
            blocksByCheck.put(check, List.of());
        }
        if (blocks != null && !blocks.isEmpty()) {
            String text = MpqNames.decode(name);
            for (int block : blocks) {
                if (names[block] != null) {
                    aliases.put(check, name);
                }
                name(block, text);
            }
        }
    }

    private void name(int blockIndex, String name) {
        if (names[blockIndex] == null) {
            names[blockIndex] = name;
        }
    }
}
