package io.stormbridge.render;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFolder;
import io.stormbridge.render.internal.paint.MapPainter;
import io.stormbridge.render.internal.paint.PainterCache;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * The graphics that maps are drawn with. Files are read when first needed and not kept open; there is nothing to close.
 */
public final class GameData {
    private static final GameData BUILT_IN = new GameData(() -> new MapPainter(null));

    private final Supplier<MapPainter> painters;

    private GameData(Supplier<MapPainter> painters) {
        this.painters = painters;
    }

    /** Returns graphics that need no copy of the game: one measured colour for each tile, and symbols for objects. */
    public static GameData builtIn() {
        return BUILT_IN;
    }

    /**
     * Uses the first of these that the folder holds. Letter case does not matter.
     *
     * <ul>
     *   <li>{@code StarDat.mpq}, {@code BrooDat.mpq} and perhaps {@code patch_rt.mpq}.
     *   <li>Extracted files ({@code tileset/}, {@code arr/}, {@code unit/} and so on), classic or Remastered.
     *   <li>An installation of StarCraft: Remastered, which has {@code .build.info} and {@code Data/}.
     * </ul>
     *
     * @throws BroodWarException if the folder holds none of them, or an archive or the installation does not open
     */
    public static GameData open(Path folder) throws BroodWarException {
        return open(folder, MpqOptions.defaults());
    }

    /** Does as {@link #open(Path)}, with a choice of MPQ engine. */
    public static GameData open(Path folder, MpqOptions options) throws BroodWarException {
        Optional<MapPainter> kept = PainterCache.kept(folder, options);
        if (kept.isPresent()) {
            return new GameData(kept::get);
        }
        try {
            GameFolder found = GameFolder.locate(folder, options);
            found.verify();
            return new GameData(() -> new MapPainter(found));
        } catch (GameFileException e) {
            throw e.published();
        }
    }

    MapPainter painter() {
        return painters.get();
    }
}
