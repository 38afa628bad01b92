package io.stormbridge.repasm;

/** A player's description, with the record that it came from. */
record Participant(Slot slot, PlayerInfo info) {
    boolean isPlayingHuman() {
        return info.human() && !info.observer();
    }
}
