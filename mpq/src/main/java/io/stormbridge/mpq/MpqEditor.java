package io.stormbridge.mpq;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;

/**
 * Collects changes to an archive, or the content of a new archive. Get one from {@link Mpq}. Nothing is written before
 * {@link #commit}, and closing without a commit discards everything. If a call throws, the earlier changes still stand.
 * An editor is for one thread. Only Stormbridge implements this interface; later releases may add methods.
 *
 * <p>A locale here is exact: unlike reading, it never falls back to the neutral entry. {@code (listfile)}, {@code
 * (attributes)} and {@code (signature)} belong to the archive, and cannot be put, removed or renamed.
 *
 * <p>Put {@code \} between folders, as the games do. A name with {@code /} is stored as it is, and is a different name.
 */
public interface MpqEditor extends Closeable {
    /**
     * Returns how entries are stored unless told otherwise: as the format says in a new archive; in an old one with
     * PKWARE for format 1, which every game reads, and with zlib for the others.
     */
    MpqEntryOptions entryOptions();

    /** Tells whether the archive, with the changes so far, has this name in this locale. */
    boolean contains(String name, int locale) throws MpqException;

    /** Adds or replaces an entry. The array must not change before the commit. */
    void put(String name, byte[] content, MpqEntryOptions options) throws MpqException;

    /** Adds or replaces an entry, stored by {@link #entryOptions}. The array must not change before the commit. */
    default void put(String name, byte[] content) throws MpqException {
        put(name, content, entryOptions());
    }

    /** Adds or replaces an entry with a file of under 4 GiB, which is streamed during the commit. */
    void put(String name, Path file, MpqEntryOptions options) throws MpqException;

    /** Adds or replaces an entry with a file, stored by {@link #entryOptions}. */
    default void put(String name, Path file) throws MpqException {
        put(name, file, entryOptions());
    }

    /** Removes an entry. A nameless one goes by its listed name, {@code File00000012.xxx}, in any locale. */
    void remove(String name, int locale) throws MpqException;

    /** Removes a language-neutral entry. */
    default void remove(String name) throws MpqException {
        remove(name, MpqEntry.NEUTRAL_LOCALE);
    }

    /** Gives an entry a name that is free in its locale. */
    void rename(String name, String newName, int locale) throws MpqException;

    /** Renames a language-neutral entry. */
    default void rename(String name, String newName) throws MpqException {
        rename(name, newName, MpqEntry.NEUTRAL_LOCALE);
    }

    /**
     * Has the commit close the gaps that earlier edits have left. The Java engine does so unasked when more than half
     * of a file of 1 MiB or more is unused.
     */
    void compact();

    /**
     * Has the commit make the hash table at least this large, up to 524,288 slots; a full table grows without being
     * asked. Growing needs every entry's name, from the listfile or {@link MpqOptions#withNames}.
     */
    void reserve(int slots);

    /**
     * Has the commit add a weak signature, whose key is public and proves nothing about origin. An archive that has
     * one is signed again without being asked. A strong signature cannot outlast an edit, and is dropped.
     */
    void sign();

    /**
     * Has the commit give the archive a {@code (listfile)} if it has none. The listfile holds the names of new entries,
     * and those from {@link MpqOptions#withNames} that match an entry. An existing listfile gets them without this call.
     */
    default void storeNames() {
        throw new UnsupportedOperationException("this editor cannot add a listfile");
    }

    /**
     * Sets how many threads the Java engine compresses on. The default is one for each core. The archive's bytes are
     * the same for any number.
     */
    void useThreads(int threads);

    /**
     * Sets a listener that the commit tells how much of its work is done, from 0 to 1. If the listener throws, the
     * commit is cancelled.
     */
    void onProgress(DoubleConsumer listener);

    /**
     * Writes the archive and closes the editor, also on failure. A file changes in one step and keeps its permissions:
     * whatever happens, it is the old archive or the new one. The Java engine appends a small edit to a large file
     * where that is safe, and otherwise replaces the file.
     *
     * @throws MpqException with {@link MpqException.Reason#CONFLICT} if the file has changed since it was opened
     */
    void commit() throws MpqException;

    @Override
    void close();
}
