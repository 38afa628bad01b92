package io.stormbridge.render.internal.picture;

import io.stormbridge.chk.Chk;
import io.stormbridge.render.Fit;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.PixelSize;

/**
 * The sizes that a picture passes through on its way to the requested size: the map is drawn, cropped, scaled, and then
 * padded with black. A step does nothing if its size equals the size before it.
 *
 * @param drawn the size at which the whole map is painted, in its own proportions
 * @param kept the middle part of that which is used
 * @param scaled what the kept part is scaled to
 * @param picture the result, which has the scaled part in its middle
 */
public record PictureFraming(PixelSize drawn, PixelSize kept, PixelSize scaled, PixelSize picture) {
    public static PictureFraming whole(PixelSize size) {
        return new PictureFraming(size, size, size, size);
    }

    public static PictureFraming of(Chk map, PixelSize box, Fit fit) {
        PixelSize full = PixelSize.full(map);
        PixelSize inside = full.inside(box);
        PixelSize outside = full.outside(box);
        PixelSize within = inside.pixels() < full.pixels() ? inside : full;
        PixelSize around = outside.pixels() < full.pixels() ? outside : full;
        return switch (fit) {
            case INSIDE -> whole(within);
            case OUTSIDE -> whole(around);
            case CONTAIN -> new PictureFraming(within, within, inside, box);
            case COVER -> new PictureFraming(around, around.equals(outside) ? box : box.inside(around), box, box);
            case FILL -> new PictureFraming(around, around, box, box);
        };
    }

    public LazyCanvas apply(LazyCanvas canvas) {
        return canvas.centredIn(kept).scaledTo(scaled).centredIn(picture);
    }
}
