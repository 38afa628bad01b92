package io.stormbridge.render.internal.casc;

import static io.stormbridge.render.internal.casc.BigEndian.u16;
import static io.stormbridge.render.internal.casc.BigEndian.u32;
import static io.stormbridge.render.internal.casc.BigEndian.u40;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The CASC table that maps a file's content key to its size and its stored keys (see {@link CascKey}). The entries are
 * sorted and lie in pages of one size, after a list of each page's first key. A look-up finds the page by binary search
 * and scans it, so the table is never parsed whole. The pages' own checksums are not needed, since the whole table has
 * been checked against its content key.
 */
final class EncodingTable {
    static final String PART = "the encoding table";

    /** A file's plain size, and the keys of its packed forms, of which an installation holds any or none. */
    record Encodings(long size, List<CascKey> storedKeys) {}

    private static final byte[] SIGNATURE = {'E', 'N', 1, CascKey.BYTES, CascKey.BYTES};
    private static final int PAGE_KIB = 5;
    private static final int PAGE_COUNT = 9;
    private static final int STRINGS_SIZE = 18;
    private static final int STRINGS = 22;
    private static final int LIST_ROW_BYTES = 2 * CascKey.BYTES;

    // The fields of an entry, after the count of its stored keys.
    private static final int ENTRY_SIZE = 1;
    private static final int ENTRY_CONTENT_KEY = 6;
    private static final int ENTRY_STORED_KEYS = ENTRY_CONTENT_KEY + CascKey.BYTES;

    private final byte[] table;
    private final int pageList;
    private final int pageCount;
    private final int pageBytes;

    EncodingTable(byte[] table) throws CascException {
        if (table.length < STRINGS || !Arrays.equals(table, 0, SIGNATURE.length, SIGNATURE, 0, SIGNATURE.length)) {
            throw CascException.damaged(PART, "its header is not that of version 1");
        }
        this.table = table;
        pageBytes = u16(table, PAGE_KIB) * 1024;
        long listStart = STRINGS + u32(table, STRINGS_SIZE);
        long pages = u32(table, PAGE_COUNT);
        if (listStart + pages * (LIST_ROW_BYTES + pageBytes) > table.length) {
            throw CascException.damaged(PART, "it cannot hold the " + pages + " pages that it claims");
        }
        pageList = (int) listStart;
        pageCount = (int) pages;
    }

    /** Returns the entry of a content key, or null if the table has none. */
    @Nullable
    Encodings find(CascKey content) {
        int page = lastPageStartingAtOrBefore(content);
        if (page < 0) {
            return null;
        }
        int entry = pageList + pageCount * LIST_ROW_BYTES + page * pageBytes;
        int pageEnd = entry + pageBytes;
        while (entry < pageEnd && table[entry] != 0) {
            int next = entry + ENTRY_STORED_KEYS + (table[entry] & 0xFF) * CascKey.BYTES;
            if (next <= pageEnd && content.equals(CascKey.at(table, entry + ENTRY_CONTENT_KEY))) {
                List<CascKey> storedKeys = new ArrayList<>();
                for (int at = entry + ENTRY_STORED_KEYS; at < next; at += CascKey.BYTES) {
                    storedKeys.add(CascKey.at(table, at));
                }
                return new Encodings(u40(table, entry + ENTRY_SIZE), storedKeys);
            }
            entry = next;
        }
        return null;
    }

    private int lastPageStartingAtOrBefore(CascKey content) {
        int low = 0;
        int high = pageCount - 1;
        while (low <= high) {
            int middle = (low + high) >>> 1;
            if (CascKey.at(table, pageList + middle * LIST_ROW_BYTES).compareTo(content) <= 0) {
                low = middle + 1;
            } else {
                high = middle - 1;
            }
        }
        return high;
    }
}
