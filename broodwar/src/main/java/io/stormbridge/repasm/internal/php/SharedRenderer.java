package io.stormbridge.repasm.internal.php;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.request.RendererAccess;
import io.stormbridge.repasm.internal.picture.PainterCache;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gives {@code stormbridge_render} the graphics that RepASM's picture functions keep, so that they are loaded once. */
public final class SharedRenderer {
    private SharedRenderer() {}

    /** Returns a renderer for a game's folder. With null or the empty path, it draws in the built-in colours. */
    public static MapRenderer of(@Nullable Path gameFolder, MpqOptions options) throws BroodWarException {
        try {
            return RendererAccess.around(PainterCache.of(gameFolder == null ? Path.of("") : gameFolder, options));
        } catch (GameFileException e) {
            throw e.published();
        }
    }
}
