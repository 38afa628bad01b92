package io.stormbridge.render;

/**
 * How a map is fitted into a box whose proportions differ from the map's. The names are those of the image library
 * sharp, which takes most of them from CSS's {@code object-fit}.
 */
public enum Fit {
    /** The largest picture that the box holds, up to the map's full size. */
    INSIDE,
    /** The smallest picture that holds the box, up to the map's full size. */
    OUTSIDE,
    /** Exactly the box: the whole map in its middle, between black bars. */
    CONTAIN,
    /** Exactly the box: the middle of the map, with two edges cut off. */
    COVER,
    /** Exactly the box: the whole map, stretched. */
    FILL
}
