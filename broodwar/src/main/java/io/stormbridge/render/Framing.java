package io.stormbridge.render;

import io.stormbridge.chk.Chk;
import io.stormbridge.render.internal.paint.Canvas;
import io.stormbridge.render.internal.paint.Size;

/**
 * The way from a map to a picture of the size that was asked for.
 *
 * @param drawn the size at which the whole map is painted, in its own proportions
 * @param kept the middle part of that which is used
 * @param scaled what the kept part is scaled to
 * @param picture the result, which has the scaled part in its middle
 */
record Framing(Size drawn, Size kept, Size scaled, Size picture) {
    static Framing whole(Size size) {
        return new Framing(size, size, size, size);
    }

    static Framing of(Chk map, Size box, Fit fit) {
        Size full = Size.full(map);
        Size inside = full.inside(box);
        Size outside = full.outside(box);
        Size within = inside.pixels() < full.pixels() ? inside : full;
        Size around = outside.pixels() < full.pixels() ? outside : full;
        return switch (fit) {
            case INSIDE -> whole(within);
            case OUTSIDE -> whole(around);
            case CONTAIN -> new Framing(within, within, inside, box);
            case COVER -> new Framing(around, around.equals(outside) ? box : box.inside(around), box, box);
            case FILL -> new Framing(around, around, box, box);
        };
    }

    Canvas apply(Canvas canvas) {
        return canvas.centredIn(kept).scaledTo(scaled).centredIn(picture);
    }
}
