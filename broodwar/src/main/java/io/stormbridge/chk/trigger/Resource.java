package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** Which resources count. */
public enum Resource {
    @StoredCode(0)
    ORE,
    @StoredCode(1)
    GAS,
    @StoredCode(2)
    ORE_AND_GAS
}
