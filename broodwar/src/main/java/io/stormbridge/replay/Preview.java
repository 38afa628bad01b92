package io.stormbridge.replay;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.replay.internal.decode.HeaderDecoder;
import io.stormbridge.replay.internal.decode.PlayerExtras;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import io.stormbridge.replay.internal.decode.TextDecoder;
import io.stormbridge.replay.internal.decode.TextOrigins;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * The settings and players of a replay, read from only its first bytes, for listing many files quickly. The header's
 * checksum is verified; the rest of the file is not looked at. So a short text can be decoded differently than by
 * {@link Replay}, which also weighs the chat and the map.
 *
 * @param generation the layout of the file
 * @param header the game's settings
 * @param players in slot order. They have the header's names and colours. The map's colours and Remastered's long
 *     names and custom colours stand later in the file, so only {@link Replay#players()} has those
 */
public record Preview(Generation generation, Header header, List<Player> players) {
    /** So many bytes from the start of a file are always enough. */
    public static final int BYTES = 665;

    /** Copies the list. */
    public Preview {
        players = List.copyOf(players);
    }

    /** Reads the start of a file. */
    public static Preview read(Path file) throws BroodWarException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads the start of a file. */
    public static Preview read(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        return read(InputBytes.first(file, BYTES, named), named);
    }

    /** Takes at most {@link #BYTES} from a stream, which is left open. */
    public static Preview read(InputStream in) throws BroodWarException {
        return read(in, ReadOptions.defaults());
    }

    /** Takes at most {@link #BYTES} from a stream, which is left open. */
    public static Preview read(InputStream in, ReadOptions options) throws BroodWarException {
        return read(InputBytes.first(in, BYTES, options), options);
    }

    /** Reads a file's first bytes, or all of them. */
    public static Preview read(byte[] start) throws BroodWarException {
        return read(start, ReadOptions.defaults());
    }

    /** Reads a file's first bytes, or all of them. */
    public static Preview read(byte[] start, ReadOptions options) throws BroodWarException {
        ReplayContainer container = new ReplayContainer(start, InputBytes.label(options), options.maxUnpackedBytes());
        byte[] data = container.header();
        TextDecoder text = new TextDecoder(container.generation().isModern(), options, new TextOrigins(data, null));
        return new Preview(
                container.generation(),
                HeaderDecoder.header(data, text),
                HeaderDecoder.players(data, PlayerExtras.NONE, text));
    }
}
