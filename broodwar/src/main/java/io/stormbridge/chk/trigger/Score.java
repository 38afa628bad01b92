package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** The part of a player's score that a condition or action refers to. Razings are destroyed buildings. */
public enum Score {
    @StoredCode(0)
    TOTAL,
    @StoredCode(1)
    UNITS,
    @StoredCode(2)
    BUILDINGS,
    @StoredCode(3)
    UNITS_AND_BUILDINGS,
    @StoredCode(4)
    KILLS,
    @StoredCode(5)
    RAZINGS,
    @StoredCode(6)
    KILLS_AND_RAZINGS,
    @StoredCode(7)
    CUSTOM
}
