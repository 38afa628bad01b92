package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** The order that a trigger's action gives to units. */
public enum Movement {
    @StoredCode(0)
    MOVE,
    @StoredCode(1)
    PATROL,
    @StoredCode(2)
    ATTACK
}
