package io.stormbridge.render.internal.data;

import io.stormbridge.render.internal.data.GameFileException.Fault;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads the game's files by their names in the archives, such as {@code arr\\units.dat}. There is a subclass for each
 * form that a game folder can take. An instance is for one thread, and must be closed.
 */
public abstract sealed class GameFiles implements AutoCloseable permits ArchivedFiles, ExtractedFiles, InstalledFiles {
    /** Several times the largest file of the game, a Remastered VR4. */
    static final int MAX_FILE_BYTES = 32 << 20;

    final Path folder;

    GameFiles(Path folder) {
        this.folder = folder;
    }

    /** Returns a file's content, or null if there is no such file. */
    abstract byte @Nullable [] find(String name) throws GameFileException;

    /** Reads a file that a picture can do without, or returns null. */
    final byte @Nullable [] optional(String name) throws GameFileException {
        try {
            return find(name);
        } catch (GameFileException e) {
            if (doesWithout(e.fault())) {
                return null;
            }
            throw e;
        }
    }

    /** Tells whether an optional file with this fault counts as absent. */
    boolean doesWithout(Fault fault) {
        return fault == Fault.DAMAGED;
    }

    final byte[] require(String name, int leastBytes) throws GameFileException {
        byte[] content = find(name);
        if (content == null) {
            throw new GameFileException(Fault.MISSING, folder, name, "the game data has no " + name, null);
        }
        if (content.length < leastBytes) {
            throw damaged(name, "it has only " + content.length + " bytes", null);
        }
        return content;
    }

    final GameFileException damaged(String name, String why, @Nullable Throwable cause) {
        return new GameFileException(Fault.DAMAGED, folder, name, "cannot use " + name + ": " + why, cause);
    }

    final void checkSize(String name, long size) throws GameFileException {
        if (size > MAX_FILE_BYTES) {
            throw damaged(name, "it is larger than " + (MAX_FILE_BYTES >> 20) + " MiB", null);
        }
    }

    @Override
    public abstract void close();
}
