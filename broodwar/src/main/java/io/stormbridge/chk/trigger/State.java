package io.stormbridge.chk.trigger;

import io.stormbridge.chk.internal.Code;

/** What an action does to something that is on or off. Only switches can be randomized. */
public enum State {
    @Code(4)
    SET,
    @Code(5)
    CLEAR,
    @Code(6)
    TOGGLE,
    @Code(11)
    RANDOMIZE
}
