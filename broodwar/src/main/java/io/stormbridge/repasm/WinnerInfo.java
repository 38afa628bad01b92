package io.stormbridge.repasm;

import io.stormbridge.replay.Text;

/**
 * RepASM's guess at who won.
 *
 * @param name equal to that player's {@link PlayerInfo#name()}
 * @param probability 100 if a player left, and otherwise from 0 to 96 by who gave the last commands
 */
public record WinnerInfo(Text name, int probability) {}
