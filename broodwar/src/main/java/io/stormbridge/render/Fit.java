package io.stormbridge.render;

/** How a map meets a box of another shape. The names are those of CSS and of sharp. */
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
