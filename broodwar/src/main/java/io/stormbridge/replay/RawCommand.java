package io.stormbridge.replay;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A command as the file has it. Immutable. */
public final class RawCommand {
    private final int frame;
    private final int playerId;
    private final int id;
    private final CommandType type;
    private final byte[] payload;

    RawCommand(CommandCursor command) {
        frame = command.frame();
        playerId = command.playerId();
        id = command.id();
        type = command.type();
        payload = command.payload();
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

    /** Returns what the command does. */
    public CommandType type() {
        return type;
    }

    /** Returns a copy of the bytes that follow the command's id. */
    public byte[] payload() {
        return payload.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RawCommand that
                && frame == that.frame
                && playerId == that.playerId
                && id == that.id
                && Arrays.equals(payload, that.payload);
    }

    @Override
    public int hashCode() {
        return Objects.hash(frame, playerId, id, Arrays.hashCode(payload));
    }

    @Override
    public String toString() {
        return type.label() + " by " + playerId + " at " + frame + " ["
                + HexFormat.of().formatHex(payload) + "]";
    }
}
