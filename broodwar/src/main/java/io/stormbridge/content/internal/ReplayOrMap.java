package io.stormbridge.content.internal;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.replay.Replay;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file that may be a replay, a map or a bare scenario, and holds the scenario that it contains.
 *
 * @param name what messages call the file
 * @param replay null unless the file is a replay
 * @param map the scenario
 */
public record ReplayOrMap(String name, @Nullable Replay replay, Chk map) {
    /** Reads a file, which may be a pipe. An archive is not read whole, since sounds can make up most of it. */
    public static ReplayOrMap read(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        return ContentSniffer.bySignature(InputBytes.peek(file, ContentSniffer.HEAD_BYTES, named))
                        == ContentKind.ARCHIVE
                ? new ReplayOrMap(InputBytes.label(named), null, Chk.read(file, named))
                : wrap(InputBytes.read(file, named), named);
    }

    /** Reads a file's content. The array must never change afterwards. */
    public static ReplayOrMap wrap(byte[] content, ReadOptions options) throws BroodWarException {
        ContentKind claimed = ContentSniffer.bySignature(content);
        if (claimed == ContentKind.TAR) {
            throw ContentSniffer.refusal(claimed, content.length, options);
        }
        Replay replay = claimed == ContentKind.REPLAY ? Replay.wrap(content, options) : null;
        return new ReplayOrMap(
                InputBytes.label(options), replay, replay == null ? Chk.read(content, options) : replay.map());
    }
}
