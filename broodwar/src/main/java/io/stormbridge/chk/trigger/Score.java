package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** Which part of the score counts. */
public enum Score {
    @Code(0)
    TOTAL,
    @Code(1)
    UNITS,
    @Code(2)
    BUILDINGS,
    @Code(3)
    UNITS_AND_BUILDINGS,
    @Code(4)
    KILLS,
    @Code(5)
    RAZINGS,
    @Code(6)
    KILLS_AND_RAZINGS,
    @Code(7)
    CUSTOM
}
