package io.stormbridge.render;

/** Information that can be drawn over a map. A picture has none of these unless it is asked for. */
public enum Overlay {
    /** Tints the ground that units cannot walk on red. */
    WALKABLE,
    /** Tints the ground that can be built on green. */
    BUILDABLE,
    /** Tints low ground blue, high ground yellow and very high ground white. Tiles that block sight are darker. */
    HEIGHT,
    /** Frames the site of each base's main building: starts in white, natural expansions in yellow, others in cyan. */
    BASES,
    /** Marks each site where a player of a replay ordered a building, in that player's colour. A map has none. */
    BUILDINGS
}
