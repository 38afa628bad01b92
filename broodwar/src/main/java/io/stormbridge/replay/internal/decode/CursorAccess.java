package io.stormbridge.replay.internal.decode;

import io.stormbridge.replay.CommandCursor;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Lets the RepASM layer, from its own package, do to a {@link CommandCursor} what is no part of the API. */
public final class CursorAccess {
    private static @Nullable Consumer<CommandCursor> restOfGroup;

    private CursorAccess() {}

    /** Called when the cursor's class is initialised, and so before there is a cursor to pass. */
    public static void grant(Consumer<CommandCursor> takeRestOfGroup) {
        restOfGroup = takeRestOfGroup;
    }

    /** Makes the rest of its group part of the cursor's command. */
    public static void takeRestOfGroup(CommandCursor cursor) {
        Objects.requireNonNull(restOfGroup).accept(cursor);
    }
}
