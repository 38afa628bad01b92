package io.stormbridge.replay.internal.decode;

/**
 * The layout of a replay's command stream. Commands are stored in groups. Each group has a frame number of four bytes,
 * a length of one byte, and then that many bytes of commands.
 */
public final class CommandLayout {
    public static final int GROUP_SIZE = 4;
    public static final int GROUP_HEADER = 5;
    /** The order that makes a build command a landing. */
    public static final int ORDER_LAND = 0x47;

    private CommandLayout() {}

    /** Returns how many of these bytes are whole groups. */
    static int wholeGroups(byte[] data) {
        int end = 0;
        while (data.length - end >= GROUP_HEADER) {
            int size = GROUP_HEADER + (data[end + GROUP_SIZE] & 0xFF);
            if (size > data.length - end) {
                break;
            }
            end += size;
        }
        return end;
    }
}
