package io.stormbridge.replay;

import static io.stormbridge.replay.internal.decode.CommandLayout.GROUP_HEADER;
import static io.stormbridge.replay.internal.decode.CommandLayout.GROUP_SIZE;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.replay.CommandType.Length;
import io.stormbridge.replay.internal.decode.TextDecoder;
import java.util.Arrays;
import java.util.Objects;

/**
 * Steps through a replay's commands without allocating. It starts before the first command, and serves one thread.
 *
 * <p>Commands come in groups, each with a frame and a byte count. A command does not store its own length, so after
 * an unknown command the rest of its group cannot be read.
 */
public final class CommandCursor {
    private static final int COMMAND_HEADER = 2;

    /** The length of each command's payload without its unit tags, or {@link Length#REST}. */
    private static final int[] LENGTHS = new int[256];

    /** The size of a unit tag in each command that starts with a count of tags, and 0 in all others. */
    private static final int[] TAG_BYTES = new int[256];

    static {
        for (int id = 0; id < LENGTHS.length; id++) {
            int length = CommandType.of(id).length();
            boolean hasTags = length == Length.SHORT_TAGS || length == Length.LONG_TAGS;
            LENGTHS[id] = hasTags ? 1 : length;
            TAG_BYTES[id] = hasTags ? -length : 0;
        }
    }

    private final byte[] data;
    private final TextDecoder text;
    private int groupEnd;
    private int frame;
    private int playerId;
    private int id = -1;
    private int payload;
    private int end;
    private boolean cut;

    CommandCursor(byte[] data, TextDecoder text) {
        this.text = text;
        this.data = data;
    }

    /** Moves to the next command, and returns whether there is one. */
    public boolean next() {
        int at = end;
        while (groupEnd - at < COMMAND_HEADER) {
            if (data.length - groupEnd < GROUP_HEADER) {
                return false;
            }
            at = enterGroup();
        }
        playerId = data[at] & 0xFF;
        id = data[at + 1] & 0xFF;
        payload = at + COMMAND_HEADER;
        int room = groupEnd - payload;
        // Selections are mixed at random with other commands, so multiplying by 0 is faster than testing for them.
        int tags = payload < data.length ? data[payload] & 0xFF : 0;
        int length = LENGTHS[id] + tags * TAG_BYTES[id];
        if (length == Length.REST) {
            length = room;
        }
        cut = length > room;
        end = cut ? groupEnd : payload + length;
        return true;
    }

    /**
     * Makes the rest of the current group part of this command's payload, so that {@link #next} goes on with the next
     * group. This reproduces tools that skip a whole group when they meet a command that they do not know.
     */
    public void extendToEndOfGroup() {
        end = groupEnd;
    }

    private int enterGroup() {
        int stored = LittleEndian.i32(data, groupEnd);
        frame = stored < 0 ? Integer.MAX_VALUE : stored;
        int first = groupEnd + GROUP_HEADER;
        groupEnd = first + Math.min(data[groupEnd + GROUP_SIZE] & 0xFF, data.length - first);
        Cancellation.checkStep(first - GROUP_HEADER, groupEnd);
        return first;
    }

    /** Returns the frame in which the command was given. */
    public int frame() {
        return frame;
    }

    /** Returns the {@link Player#id()} of who gave the command. For chat, that is whoever saved the replay. */
    public int playerId() {
        return playerId;
    }

    /** Returns the command's id in the file. */
    public int id() {
        return id;
    }

    /** Returns what the command does. Unless that is {@link CommandType#UNKNOWN}, the payload is whole. */
    public CommandType type() {
        return cut ? CommandType.UNKNOWN : CommandType.of(id);
    }

    /** Returns the command as a new record, which stays valid when the cursor moves on. */
    public Command command() {
        return CommandDecoder.decode(this, text);
    }

    /** Returns how many bytes follow the command's id. */
    public int payloadLength() {
        return end - payload;
    }

    /** Returns a copy of the bytes that follow the command's id. */
    public byte[] payload() {
        return Arrays.copyOfRange(data, payload, end);
    }

    /** Returns the unsigned byte at this offset of the payload. */
    public int u8(int offset) {
        return LittleEndian.u8(data, position(offset, Byte.BYTES));
    }

    /** Returns the unsigned 16-bit number at this offset of the payload. */
    public int u16(int offset) {
        return LittleEndian.u16(data, position(offset, Short.BYTES));
    }

    /** Returns the 32 bits at this offset of the payload. */
    public int i32(int offset) {
        return LittleEndian.i32(data, position(offset, Integer.BYTES));
    }

    private int position(int offset, int size) {
        return payload + Objects.checkFromIndexSize(offset, size, end - payload);
    }
}
