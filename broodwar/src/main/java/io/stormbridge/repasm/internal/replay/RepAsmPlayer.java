package io.stormbridge.repasm.internal.replay;

import io.stormbridge.repasm.PlayerInfo;

/** A player's description, with the record that it came from. */
record RepAsmPlayer(HeaderSlot slot, PlayerInfo info) {
    boolean isPlayingHuman() {
        return info.human() && !info.observer();
    }
}
