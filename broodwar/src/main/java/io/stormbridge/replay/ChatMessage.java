package io.stormbridge.replay;

/**
 * A line of chat. Replays have held chat since 1.16.
 *
 * @param frame when it was said
 * @param slot the speaker's {@link Player#slot()}, or 128 to 131 for Remastered's observer seats
 * @param text what was said
 */
public record ChatMessage(int frame, int slot, Text text) {}
