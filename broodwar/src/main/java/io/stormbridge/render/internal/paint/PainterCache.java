package io.stormbridge.render.internal.paint;

import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFolder;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a painter, with its loaded graphics, for each recently used game folder, so that later calls are fast. A
 * painter is dropped when the folder's files change or memory runs low.
 *
 * <p>Only RepASM's and PHP's picture functions fill this cache. {@code GameData} looks into it, so that a process which
 * also draws with a {@code MapRenderer} has one set of graphics.
 */
public final class PainterCache {
    /** A site has one game folder; the second place is for a pool of workers that serves two sites. */
    private static final int MOST_FOLDERS = 2;

    private static final MapPainter BUILT_IN = new MapPainter(null);
    private static final Map<Path, SoftReference<Loaded>> RECENT = new LinkedHashMap<>(MOST_FOLDERS, 1, true);

    private record Loaded(GameFolder folder, MapPainter painter) {}

    private PainterCache() {}

    /** Returns the painter of a folder, or that of the built-in colours for the empty path. */
    public static MapPainter of(Path mpqDir, MpqOptions options) throws GameFileException {
        if (mpqDir.toString().isEmpty()) {
            return BUILT_IN;
        }
        Optional<MapPainter> kept = kept(mpqDir, options);
        if (kept.isPresent()) {
            return kept.get();
        }
        Path path = mpqDir.toAbsolutePath();
        GameFolder folder = GameFolder.locate(path, options);
        folder.verify();
        Loaded fresh = new Loaded(folder, new MapPainter(folder));
        remember(path, fresh);
        return fresh.painter;
    }

    /** Returns the painter that is kept for a folder, unless the folder's files have changed. It adds none. */
    public static Optional<MapPainter> kept(Path mpqDir, MpqOptions options) {
        Loaded known = recall(mpqDir.toAbsolutePath());
        return known != null && known.folder.isCurrent() && known.folder.isReadWith(options)
                ? Optional.of(known.painter)
                : Optional.empty();
    }

    /** Drops all game data, which is read again when it is next needed. */
    public static synchronized void forget() {
        RECENT.clear();
    }

    private static synchronized @Nullable Loaded recall(Path path) {
        SoftReference<Loaded> reference = RECENT.get(path);
        return reference == null ? null : reference.get();
    }

    private static synchronized void remember(Path path, Loaded loaded) {
        RECENT.put(path, new SoftReference<>(loaded));
        if (RECENT.size() > MOST_FOLDERS) {
            RECENT.remove(RECENT.keySet().iterator().next());
        }
    }
}
