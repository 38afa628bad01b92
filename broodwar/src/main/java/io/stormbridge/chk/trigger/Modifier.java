package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** How an action changes a value by its amount. */
public enum Modifier {
    @StoredCode(7)
    SET_TO,
    @StoredCode(8)
    ADD,
    @StoredCode(9)
    SUBTRACT
}
