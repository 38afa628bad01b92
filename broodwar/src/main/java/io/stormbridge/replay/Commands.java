package io.stormbridge.replay;

import io.stormbridge.replay.internal.decode.TextDecoder;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;

/**
 * The commands of all players, in the order that they were given. Immutable. A replay can hold millions, so each {@link
 * Command} is made only when the iteration reaches it.
 */
public final class Commands implements Iterable<Command> {
    private final byte[] data;
    private final TextDecoder text;
    private final boolean complete;

    Commands(byte[] data, TextDecoder text, boolean complete) {
        this.data = data;
        this.text = text;
        this.complete = complete;
    }

    /** Returns a new cursor before the first command: the fastest way through them. */
    public CommandCursor cursor() {
        return new CommandCursor(data, text);
    }

    @Override
    public Iterator<Command> iterator() {
        CommandCursor cursor = cursor();
        return new Iterator<>() {
            private boolean more = cursor.next();

            @Override
            public boolean hasNext() {
                return more;
            }

            @Override
            public Command next() {
                if (!more) {
                    throw new NoSuchElementException();
                }
                Command command = cursor.command();
                more = cursor.next();
                return command;
            }
        };
    }

    /** Returns the commands as a stream. */
    public Stream<Command> stream() {
        return StreamSupport.stream(Spliterators.spliteratorUnknownSize(iterator(), Spliterator.ORDERED), false);
    }

    /** Returns the lines of chat, which replays have held since 1.16. */
    public List<Command.Chat> chat() {
        List<Command.Chat> chat = new ArrayList<>();
        for (CommandCursor cursor = cursor(); cursor.next(); ) {
            if (cursor.type() == CommandType.CHAT) {
                chat.add((Command.Chat) cursor.command());
            }
        }
        return List.copyOf(chat);
    }

    /** Returns false if these are only the first commands, or none, from {@link Replay#salvage()}. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns a read-only, little-endian view of the unpacked stream. */
    public ByteBuffer data() {
        return ByteBuffer.wrap(data).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }
}
