package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** How a condition compares a value with its amount. */
public enum Comparison {
    @StoredCode(0)
    AT_LEAST,
    @StoredCode(1)
    AT_MOST,
    @StoredCode(10)
    EXACTLY
}
