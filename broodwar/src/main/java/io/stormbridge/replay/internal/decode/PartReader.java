package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import java.util.Optional;

/** Reads one part of a replay, such as its map. The read fails if that part is truncated or damaged. */
public interface PartReader<T> {
    T read() throws BroodWarException;

    /** Reads a part. A damaged part gives an empty result if the replay is marked as partial, and throws otherwise. */
    static <T> Optional<T> ifSound(Replay replay, PartReader<T> part) throws BroodWarException {
        try {
            return Optional.of(part.read());
        } catch (BroodWarException e) {
            if (!replay.isPartial()) {
                throw e;
            }
            return Optional.empty();
        }
    }
}
