package io.stormbridge.render;

import io.stormbridge.chk.Chk;
import io.stormbridge.render.internal.paint.PixelSize;
import io.stormbridge.render.internal.picture.PictureFraming;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Function;

/**
 * What to draw, and how large. Immutable: each {@code with} method returns a changed copy.
 *
 * <p>Unless a {@link Fit} says otherwise, a picture keeps the map's proportions, and is never larger than the map's full
 * size of 32 pixels a tile. By default every layer is drawn, with the game's sprites where the game data has them.
 */
public final class RenderOptions {
    private static final Set<Layer> ALL_LAYERS = Collections.unmodifiableSet(EnumSet.allOf(Layer.class));

    private final Function<Chk, PictureFraming> framing;
    private final Set<Layer> layers;
    private final Set<Overlay> overlays;
    private final boolean markers;
    private final int maxPixels;

    private RenderOptions(Function<Chk, PictureFraming> framing) {
        this(framing, ALL_LAYERS, Set.of(), false, PixelSize.DEFAULT_MAX_PIXELS);
    }

    private RenderOptions(
            Function<Chk, PictureFraming> framing,
            Set<Layer> layers,
            Set<Overlay> overlays,
            boolean markers,
            int maxPixels) {
        this.framing = framing;
        this.layers = layers;
        this.overlays = overlays;
        this.markers = markers;
        this.maxPixels = maxPixels;
    }

    /** Fits the picture in a square of this many pixels. */
    public static RenderOptions fit(int size) {
        return fit(positive("size", size), size, Fit.INSIDE);
    }

    /** Fits the picture to a box of this many pixels. */
    public static RenderOptions fit(int width, int height, Fit fit) {
        PixelSize box = new PixelSize(positive("width", width), positive("height", height));
        return new RenderOptions(map -> PictureFraming.of(map, box, fit));
    }

    /** Divides the map's full size by this number; 1 gives the full size. */
    public static RenderOptions ratio(int ratio) {
        int divisor = positive("ratio", ratio);
        return new RenderOptions(
                map -> PictureFraming.whole(PixelSize.withLongSide(map, PixelSize.fullSide(map) / divisor)));
    }

    /** Chooses what is drawn on the terrain; an empty set leaves it bare. */
    public RenderOptions withLayers(Set<Layer> layers) {
        Set<Layer> copy = EnumSet.noneOf(Layer.class);
        copy.addAll(layers);
        return new RenderOptions(framing, Collections.unmodifiableSet(copy), overlays, markers, maxPixels);
    }

    /** Chooses the information that is drawn over the map. By default there is none. */
    public RenderOptions withOverlays(Set<Overlay> overlays) {
        Set<Overlay> copy = EnumSet.noneOf(Overlay.class);
        copy.addAll(overlays);
        return new RenderOptions(framing, layers, Collections.unmodifiableSet(copy), markers, maxPixels);
    }

    /** Draws symbols in place of sprites, which read better in a thumbnail. Doodads have no symbol. */
    public RenderOptions withMarkers(boolean markers) {
        return new RenderOptions(framing, layers, overlays, markers, maxPixels);
    }

    /** Refuses a picture of more pixels than this; each takes four bytes. The default is 8192 x 8192. */
    public RenderOptions withMaxPixels(int maxPixels) {
        return new RenderOptions(framing, layers, overlays, markers, positive("limit on pixels", maxPixels));
    }

    /** Returns what is drawn on the terrain. */
    public Set<Layer> layers() {
        return layers;
    }

    /** Returns the information that is drawn over the map. */
    public Set<Overlay> overlays() {
        return overlays;
    }

    /** Tells whether symbols are drawn even where there are sprites. */
    public boolean markers() {
        return markers;
    }

    /** Returns the most pixels that a picture may have. */
    public int maxPixels() {
        return maxPixels;
    }

    PictureFraming framing(Chk map) {
        return framing.apply(map);
    }

    private static int positive(String what, int value) {
        if (value < 1) {
            throw new IllegalArgumentException("the " + what + " must be at least 1, not " + value);
        }
        return value;
    }
}
