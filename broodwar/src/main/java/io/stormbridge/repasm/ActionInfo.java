package io.stormbridge.repasm;

import io.stormbridge.replay.Text;

/**
 * One command of a player, in RepASM's words.
 *
 * @param name such as {@code Build}; {@code !0x58} and the like for a command that RepASM has no name for
 * @param time seconds into the game
 * @param params such as {@code Warp,(5,6),Pylon}; for chat, what a player wrote
 */
public record ActionInfo(String name, int time, Text params) {}
