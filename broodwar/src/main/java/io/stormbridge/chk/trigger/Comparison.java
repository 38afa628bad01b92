package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** How a condition compares a value with its amount. */
public enum Comparison {
    @Code(0)
    AT_LEAST,
    @Code(1)
    AT_MOST,
    @Code(10)
    EXACTLY
}
