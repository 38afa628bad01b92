package io.stormbridge.mpq;

import java.io.Closeable;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;

/**
 * An open archive. Many threads may use it at once. After {@link #close}, every other method and every open stream
 * throws {@link IllegalStateException}. Only Stormbridge implements this interface; later releases may add methods.
 *
 * <p>Names use {@code \} between folders and ignore ASCII case; {@link MpqNames} says how they map to stored bytes.
 */
public interface MpqArchive extends Closeable {
    /** Returns the properties of the archive as a whole. */
    MpqInfo info();

    /**
     * Lists the entries in hash-table order, one for each live slot, so a name can appear more than once. An entry
     * that no listfile names is called {@code File00000012.xxx}, after its block.
     */
    List<MpqEntry> entries() throws MpqException;

    /** Finds the entry with this name in the given locale, or else the neutral one. */
    Optional<MpqEntry> find(String name, int locale) throws MpqException;

    /** Finds the language-neutral entry with this name. */
    default Optional<MpqEntry> find(String name) throws MpqException {
        return find(name, MpqEntry.NEUTRAL_LOCALE);
    }

    /** Reads the whole of the language-neutral entry with this name. */
    byte[] read(String name) throws MpqException;

    /** Reads the whole of an entry, up to {@link MpqOptions#maxEntryBytes}. */
    byte[] read(MpqEntry entry) throws MpqException;

    /** Streams an entry of any size. The stream serves one thread; it throws {@link MpqException} at damaged data. */
    InputStream newInputStream(MpqEntry entry) throws MpqException;

    @Override
    void close();
}
