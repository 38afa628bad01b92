package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.GrpFrames;
import io.stormbridge.render.internal.data.RestingImages;
import io.stormbridge.render.internal.data.RestingImages.Part;
import io.stormbridge.render.internal.data.TeamColors;
import java.util.List;

/** Merges the images of one object, such as its shadow, body and turret, into one full-size {@link SpriteImage}. */
final class SpriteFlattener {
    private static final int OPAQUE = 0xFF000000;
    private static final int HALF_BLACK = 0x80000000;

    /** By remap table: none, orange fire, green fire, blue fire, blue explosion. */
    private static final int[] GLOW_TINTS = {0xFFFFFF, 0xFFA040, 0x80FF60, 0x70A8FF, 0x90B8FF};

    private static final int FULL_GLOW = 40;

    private SpriteFlattener() {}

    static SpriteImage flatten(List<Part> parts, int[] palette) {
        if (parts.isEmpty()) {
            return SpriteImage.EMPTY;
        }
        int left = Integer.MAX_VALUE;
        int top = Integer.MAX_VALUE;
        int right = Integer.MIN_VALUE;
        int bottom = Integer.MIN_VALUE;
        for (Part part : parts) {
            GrpFrames.Frame frame = part.frame();
            left = Math.min(left, part.x() + frame.left);
            top = Math.min(top, part.y() + frame.top);
            right = Math.max(right, part.x() + frame.left + frame.width);
            bottom = Math.max(bottom, part.y() + frame.top + frame.height);
        }
        SpriteImage stamp = new SpriteImage(left, top, right - left, bottom - top);
        for (Part part : parts) {
            lay(part, palette, stamp);
        }
        return stamp;
    }

    private static void lay(Part part, int[] palette, SpriteImage stamp) {
        GrpFrames.Frame frame = part.frame();
        int corner = (part.y() + frame.top - stamp.top) * stamp.width + part.x() + frame.left - stamp.left;
        for (int y = 0; y < frame.height; y++) {
            for (int x = 0; x < frame.width; x++) {
                int index = frame.index(x, y);
                if (index != GrpFrames.TRANSPARENT) {
                    int at = corner + y * stamp.width + x;
                    stamp.pixels[at] = SpriteImage.over(ink(part, index, palette), stamp.pixels[at]);
                }
            }
        }
    }

    /**
     * Returns a pixel's colour. The game draws shadows and glows by recolouring the background through tables. A
     * translucent colour is used instead, because it can be scaled and cached.
     */
    private static int ink(Part part, int index, int[] palette) {
        return switch (part.drawMode()) {
            case RestingImages.SHADOW -> HALF_BLACK;
            case RestingImages.GLOW -> {
                int strength = Math.min(index, FULL_GLOW) * 0xFF / FULL_GLOW;
                int tint = GLOW_TINTS[part.remap() < GLOW_TINTS.length ? part.remap() : 0];
                yield strength << 24 | TeamColors.dimmed(tint, strength);
            }
            default -> OPAQUE | palette[index];
        };
    }
}
