package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;

/**
 * An open archive that can give the raw data of its patch entries, and so can be part of a patch chain. The archives of
 * both engines implement it.
 */
public interface PatchSource extends MpqArchive {
    /** Reads the data of a patch entry. Its length is not the entry's size, which is that of the patched file. */
    byte[] readPatch(MpqEntry entry) throws MpqException;
}
