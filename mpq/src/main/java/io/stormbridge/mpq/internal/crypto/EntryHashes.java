package io.stormbridge.mpq.internal.crypto;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;

/**
 * The hashes that an archive's tables store in place of an entry's name. They are known even when the name is not.
 *
 * @param first the hash table's first check value, or 0 with no such table
 * @param second the second check value, or 0 with no such table
 * @param jenkins the hash of the HET and BET tables, or 0 with no such tables
 */
public record EntryHashes(int first, int second, long jenkins) {
    /** An archive that can give the hashes of its entries. The archives of both engines can. */
    public interface Source {
        EntryHashes hashes(MpqEntry entry) throws MpqException;
    }

    /** Returns the key that the name gives, with or without its adjustment; 0 if there is no key or no name. */
    public static int key(MpqEntry entry, boolean adjusted) {
        if (!entry.named() || !entry.has(MpqFlag.ENCRYPTED)) {
            return 0;
        }
        return MpqCipher.entryKey(
                MpqNames.encode(entry.name()), adjusted ? entry.flags() : 0, entry.offset(), entry.size());
    }
}
