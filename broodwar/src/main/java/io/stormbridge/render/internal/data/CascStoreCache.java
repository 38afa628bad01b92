package io.stormbridge.render.internal.data;

import io.stormbridge.render.internal.casc.CascException;
import io.stormbridge.render.internal.casc.CascStore;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tables of a Remastered installation from picture to picture. Battle.net moves files when it updates the
 * game, so a read that fails after the folder has changed is tried again with fresh tables. Safe for many threads.
 */
final class CascStoreCache {
    /** A store, and how its files were when it read them. */
    private record Snapshot(CascStore store, WatchedFiles files) {}

    private final Path folder;
    private final WatchedFiles everRead;
    private @Nullable Snapshot latest;

    /** Reads nothing yet. Each file that is read is added to {@code everRead}. */
    CascStoreCache(Path folder, WatchedFiles everRead) {
        this.folder = folder;
        this.everRead = everRead;
    }

    /** Returns the store, and opens it on the first call. */
    CascStore store() throws CascException {
        return snapshot(null).store;
    }

    byte @Nullable [] read(String name) throws CascException {
        Snapshot known = snapshot(null);
        try {
            return known.store.read(name);
        } catch (CascException e) {
            if (known.files.areUnchanged()) {
                throw e;
            }
            return snapshot(known).store.read(name);
        }
    }

    /** Returns the latest snapshot, or takes a new one if the latest is the one that the caller found outdated. */
    private synchronized Snapshot snapshot(@Nullable Snapshot outdated) throws CascException {
        if (latest == null || latest.equals(outdated)) {
            WatchedFiles files = new WatchedFiles();
            CascStore store = CascStore.open(folder, path -> {
                files.add(path);
                everRead.add(path);
            });
            latest = new Snapshot(store, files);
        }
        return latest;
    }
}
