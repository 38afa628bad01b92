package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** What units are told to do. */
public enum Movement {
    @Code(0)
    MOVE,
    @Code(1)
    PATROL,
    @Code(2)
    ATTACK
}
