package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** How one player regards another. */
public enum Alliance {
    @StoredCode(0)
    ENEMY,
    @StoredCode(1)
    ALLY,
    @StoredCode(2)
    ALLIED_VICTORY
}
