package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import java.util.Optional;

/** Reads something that a replay may have lost. */
public interface PartReader<T> {
    T read() throws BroodWarException;

    /** Reads a part, and does without it only where the replay is already marked as partial. */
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
