package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** Which part of the score counts. */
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
