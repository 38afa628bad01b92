package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;

/** A replay file's bytes, with the name that messages give. */
final class ReplayBytes {
    final byte[] bytes;
    final String label;

    ReplayBytes(byte[] bytes, String label) {
        this.bytes = bytes;
        this.label = label;
    }

    BroodWarException failure(Reason reason, String detail) {
        return new BroodWarException(reason, label, detail);
    }
}
