package io.stormbridge.report.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.Container;
import java.nio.file.Path;

/** Reads the scenario of whatever holds one: a map, a bare scenario or a replay, told apart by content. */
public final class MapSource {
    private MapSource() {}

    /** Reads the scenario in a file, which may be a pipe. */
    public static Chk read(Path file, ReadOptions options) throws BroodWarException {
        byte[] head = Input.peek(file, Container.SIGNATURE_BYTES, options);
        return MapArchive.hasHeader(head) && !Replay.hasSignature(head)
                ? Chk.read(file, options)
                : read(Input.read(file, options), Input.labelled(options, file));
    }

    /** Reads the scenario in a file's content. */
    public static Chk read(byte[] content, ReadOptions options) throws BroodWarException {
        return Replay.hasSignature(content) ? Replay.read(content, options).map() : Chk.read(content, options);
    }
}
