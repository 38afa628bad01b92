package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Commands;
import io.stormbridge.replay.Replay;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A line of chat as plain values, named as in its JSON.
 *
 * @param frame when it was said
 * @param slot the speaker's slot, or 128 to 131 for Remastered's observer seats
 * @param name the speaker's name; null for those seats, whose names are not stored
 * @param text what was said
 */
public record ChatEntry(int frame, int slot, @Nullable String name, String text) {
    /**
     * Returns a replay's chat in order, decoded as it is walked.
     *
     * @throws BroodWarException if its commands are cut short, damaged or too large
     */
    public static Iterable<ChatEntry> allOf(Replay replay) throws BroodWarException {
        Map<Integer, String> names = new HashMap<>();
        replay.players()
                .forEach(player -> names.put(player.slot(), player.name().toString()));
        Commands commands = replay.commands();
        return () -> Stream.iterate(commands.cursor(), ChatEntry::moveToChat, cursor -> cursor)
                .map(cursor -> (Command.Chat) cursor.command())
                .map(line -> new ChatEntry(
                        line.frame(),
                        line.slot(),
                        names.get(line.slot()),
                        line.text().toString()))
                .iterator();
    }

    private static boolean moveToChat(CommandCursor cursor) {
        while (cursor.next()) {
            if (cursor.type() == CommandType.CHAT) {
                return true;
            }
        }
        return false;
    }
}
