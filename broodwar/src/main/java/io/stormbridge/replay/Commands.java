package io.stormbridge.replay;

import io.stormbridge.replay.internal.decode.TextDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** All that the players did, in order. Immutable. */
public final class Commands {
    private static final int CHAT_TEXT = 1;
    private static final int CHAT_TEXT_SIZE = 80;

    private final byte[] data;
    private final TextDecoder text;

    Commands(byte[] data, TextDecoder text) {
        this.data = data;
        this.text = text;
    }

    /** Returns a new cursor before the first command. */
    public CommandCursor cursor() {
        return new CommandCursor(data);
    }

    /** Returns the lines of chat. */
    public List<ChatMessage> chat() {
        List<ChatMessage> chat = new ArrayList<>();
        for (CommandCursor command = cursor(); command.next(); ) {
            if (command.type() == CommandType.CHAT) {
                Text message = text.read(command.payload(), CHAT_TEXT, CHAT_TEXT_SIZE);
                chat.add(new ChatMessage(command.frame(), command.u8(0), message));
            }
        }
        return List.copyOf(chat);
    }

    /** Returns a read-only, little-endian view of the unpacked stream. */
    public ByteBuffer data() {
        return ByteBuffer.wrap(data).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }
}
