package io.stormbridge.mpq;

import io.stormbridge.mpq.internal.recover.NameRecovery;
import io.stormbridge.mpq.internal.spi.CallerBuffer;
import java.io.Closeable;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * An archive that is open for reading: it lists, finds, reads and verifies entries. Get one from {@link Mpq}. Many
 * threads may use it at once. After {@link #close}, every other method and every open stream throws
 * {@link IllegalStateException}. Only Stormbridge implements this interface; later releases may add methods.
 *
 * <p>Names use {@code \} between folders and ignore ASCII case; {@link MpqNames} says how they map to stored bytes.
 * A {@code /} is a different character, so {@code a/b} does not find {@code a\b}.
 */
public interface MpqArchive extends Closeable {
    /** Returns the properties of the archive as a whole. */
    MpqInfo info();

    /**
     * Lists the entries in hash-table order, one for each live slot, so a name can appear more than once. An entry
     * that no listfile names is called {@code File00000012.xxx}, after its block.
     */
    List<MpqEntry> entries() throws MpqException;

    /**
     * Searches for the names of the nameless entries. It tries the games' standard names, what is readable of a damaged
     * listfile, and the paths that the entries mention. The search stops after about 20 seconds at the latest, and
     * skips what it cannot read. This archive's listing stays as it is; see {@link RecoveredNames#addTo}.
     */
    default RecoveredNames recoverNames() throws MpqException {
        return NameRecovery.search(List.of(this));
    }

    /** Finds the entry with this name in the given locale, or else the neutral one. */
    Optional<MpqEntry> find(String name, int locale) throws MpqException;

    /** Finds the language-neutral entry with this name. */
    default Optional<MpqEntry> find(String name) throws MpqException {
        return find(name, MpqEntry.NEUTRAL_LOCALE);
    }

    /** Tells whether the archive has a language-neutral entry with this name. */
    default boolean contains(String name) throws MpqException {
        return find(name).isPresent();
    }

    /** Reads the whole of the language-neutral entry with this name. */
    byte[] read(String name) throws MpqException;

    /** Reads the whole of an entry, up to {@link MpqOptions#maxEntryBytes}. */
    byte[] read(MpqEntry entry) throws MpqException;

    /**
     * Reads the whole of the language-neutral entry with this name into the start of a buffer, as
     * {@link #read(MpqEntry, byte[])} does.
     */
    default int read(String name, byte[] buffer) throws MpqException {
        return CallerBuffer.copy("the archive", name, read(name), buffer);
    }

    /**
     * Reads the whole of an entry into the start of a buffer. A program that reads many entries saves time by using one
     * buffer for them all. The bytes after the entry stay as they were. After a failure, the bytes that the entry would
     * have filled can hold anything.
     *
     * @return the entry's size in bytes
     * @throws MpqException with {@link MpqException.Reason#LIMIT_EXCEEDED} if the entry is larger than the buffer, and
     *     wherever {@link #read(MpqEntry)} would throw
     */
    default int read(MpqEntry entry, byte[] buffer) throws MpqException {
        return CallerBuffer.copy("the archive", entry.name(), read(entry), buffer);
    }

    /** Streams an entry of any size. The stream serves one thread; it throws {@link MpqException} at damaged data. */
    InputStream newInputStream(MpqEntry entry) throws MpqException;

    /** Reads an entry and checks it against every checksum that the archive records. Plain reading checks none. */
    MpqVerification verify(MpqEntry entry) throws MpqException;

    /**
     * Verifies each of {@link #entries}, and continues after a damaged entry. Use {@link #verifySignature} to check the
     * signature.
     */
    default List<MpqVerification> verify() throws MpqException {
        List<MpqVerification> results = new ArrayList<>();
        for (MpqEntry entry : entries()) {
            results.add(verify(entry));
        }
        return List.copyOf(results);
    }

    /** Finds the archive's signature, without checking it. */
    Optional<MpqSignature> signature() throws MpqException;

    /**
     * Reads the whole archive, and tells whether one of Blizzard's well-known keys signed it. A missing or blank
     * signature gives false. Warcraft III signs a map's file name too, which {@link MpqOptions#withLabel} can supply.
     */
    boolean verifySignature() throws MpqException;

    @Override
    void close();
}
