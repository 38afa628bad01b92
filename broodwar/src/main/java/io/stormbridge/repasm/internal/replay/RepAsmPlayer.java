package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.PlayerInfo;

/** Pairs the {@link PlayerInfo} that callers get with the header slot that it was made from. */
record RepAsmPlayer(HeaderSlot slot, PlayerInfo info) {
    boolean isPlayingHuman() {
        return info.human() && !info.observer();
    }
}
