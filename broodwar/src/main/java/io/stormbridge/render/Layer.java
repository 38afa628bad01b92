package io.stormbridge.render;

/** A kind of object that can be drawn on the terrain. */
public enum Layer {
    /** The sprites of doodads, which are decorations such as trees. The flat part of a doodad is terrain. */
    DOODADS,
    /** Mineral fields and geysers. */
    RESOURCES,
    /** Start locations; in a replay, where each player began. */
    START_LOCATIONS,
    /** All other units and buildings that the map places. */
    UNITS
}
