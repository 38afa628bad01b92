package io.stormbridge.render.internal.request;

import io.stormbridge.render.MapRenderer;
import io.stormbridge.render.internal.paint.MapPainter;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages make a {@link MapRenderer} around a painter that has its graphics loaded, without making that part
 * of the public API. {@code MapRenderer} registers its constructor when its class is initialised.
 */
public final class RendererAccess {
    private static volatile @Nullable Function<MapPainter, MapRenderer> constructor;

    private RendererAccess() {}

    public static void register(Function<MapPainter, MapRenderer> given) {
        constructor = given;
    }

    public static MapRenderer around(MapPainter painter) {
        try {
            MethodHandles.lookup().ensureInitialized(MapRenderer.class);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException("MapRenderer is a public class", e);
        }
        return Objects.requireNonNull(constructor).apply(painter);
    }
}
