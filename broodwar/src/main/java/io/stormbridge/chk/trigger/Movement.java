package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** What units are told to do. */
public enum Movement {
    @StoredCode(0)
    MOVE,
    @StoredCode(1)
    PATROL,
    @StoredCode(2)
    ATTACK
}
