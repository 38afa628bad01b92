package io.stormbridge.mpq.internal.spi;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;

/** An archive that can be a link of a patch chain, as those of both engines can. */
public interface PatchSource extends MpqArchive {
    /** Reads the data of a patch entry. Its length is not the entry's size, which is that of the patched file. */
    byte[] readPatch(MpqEntry entry) throws MpqException;
}
