package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** Which resources count. */
public enum Resource {
    @Code(0)
    ORE,
    @Code(1)
    GAS,
    @Code(2)
    ORE_AND_GAS
}
