package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** The resources that a condition or action refers to. Ore is the triggers' word for minerals. */
public enum Resource {
    @StoredCode(0)
    ORE,
    @StoredCode(1)
    GAS,
    @StoredCode(2)
    ORE_AND_GAS
}
