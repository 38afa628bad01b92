package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** How one player regards another. */
public enum Alliance {
    @Code(0)
    ENEMY,
    @Code(1)
    ALLY,
    @Code(2)
    ALLIED_VICTORY
}
