package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** How an action changes a value by its amount. */
public enum Modifier {
    @Code(7)
    SET_TO,
    @Code(8)
    ADD,
    @Code(9)
    SUBTRACT
}
