package io.stormbridge.repasm.internal.php;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.GameData;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.paint.PainterCache;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives {@code stormbridge_render} the graphics that RepASM's picture functions keep, so that they are loaded once. */
public final class SharedRenderer {
    private static final MapRenderer BUILT_IN = MapRenderer.using(GameData.builtIn());

    private SharedRenderer() {}

    /** Returns a renderer for a game's folder. With null or the empty path, it draws in the built-in colours. */
    public static MapRenderer of(@Nullable Path gameFolder, MpqOptions options) throws BroodWarException {
        if (gameFolder == null || gameFolder.toString().isEmpty()) {
            return BUILT_IN;
        }
        try {
            // This puts the folder's painter into the cache, where GameData finds it.
            PainterCache.of(gameFolder, options);
        } catch (GameFileException e) {
            throw e.published();
        }
        return MapRenderer.using(GameData.open(gameFolder, options));
    }
}
