package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.record.StoredCode;

/** What an action does to something that is on or off. Only switches can be randomized. */
public enum State {
    @StoredCode(4)
    SET,
    @StoredCode(5)
    CLEAR,
    @StoredCode(6)
    TOGGLE,
    @StoredCode(11)
    RANDOMIZE
}
