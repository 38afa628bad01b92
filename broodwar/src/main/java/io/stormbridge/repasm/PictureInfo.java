package io.stormbridge.repasm;

import java.util.List;

/**
 * A JPEG that was written. PHP's result has none of this.
 *
 * @param width in pixels
 * @param height in pixels
 * @param warnings one line for each way in which the picture falls short of the game's
 */
public record PictureInfo(int width, int height, List<String> warnings) {
    /** Copies the list. */
    public PictureInfo {
        warnings = List.copyOf(warnings);
    }
}
