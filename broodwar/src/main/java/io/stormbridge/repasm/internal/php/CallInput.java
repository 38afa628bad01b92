package io.stormbridge.repasm.internal.php;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.archive.MapArchive;
import io.stormbridge.content.internal.ReplayOrMap;
import java.nio.file.Path;

/**
 * The file that a PHP function is called with: a path, or the file's content. Both forms give the same results and
 * obey the same limits. Messages name the file by the label of the options.
 */
public interface CallInput {
    /** Returns the whole content. */
    byte[] content(ReadOptions options) throws BroodWarException;

    /** Reads the file as a replay, a map or a bare scenario. */
    ReplayOrMap replayOrMap(ReadOptions options) throws BroodWarException;

    static CallInput ofFile(Path file) {
        return new CallInput() {
            @Override
            public byte[] content(ReadOptions options) throws BroodWarException {
                return InputBytes.read(named(options), options);
            }

            @Override
            public ReplayOrMap replayOrMap(ReadOptions options) throws BroodWarException {
                return ReplayOrMap.read(named(options), options);
            }

            /** Java takes the empty path for the working directory, while the system finds no such file. */
            private Path named(ReadOptions options) throws BroodWarException {
                if (file.toString().isEmpty()) {
                    throw new BroodWarException(
                            BroodWarException.Reason.IO, InputBytes.label(options), "No such file or directory");
                }
                return file;
            }
        };
    }

    static CallInput ofBytes(byte[] content) {
        return new CallInput() {
            @Override
            public byte[] content(ReadOptions options) throws BroodWarException {
                InputBytes.requireWithinLimit(content.length, options);
                return content;
            }

            /** An archive at a path is never read whole, so the limit on a file's size spares one here too. */
            @Override
            public ReplayOrMap replayOrMap(ReadOptions options) throws BroodWarException {
                return ReplayOrMap.wrap(MapArchive.hasHeader(content) ? content : content(options), options);
            }
        };
    }
}
