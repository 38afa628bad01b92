package io.stormbridge.replay.internal.cache;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.derived.ChkAccess;
import io.stormbridge.chk.internal.derived.DerivedValueTable;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * The bytes of a replay's map, which have passed their checksum, and the values derived from them. All replays of that
 * map may share one instance, so it holds no file name and no options, and its bytes never change.
 */
public final class UnpackedMap {
    private final byte[] bytes;
    private final DerivedValueTable derivedValues;

    UnpackedMap(byte[] bytes, DerivedValueTable derivedValues) {
        this.bytes = bytes;
        this.derivedValues = derivedValues;
    }

    /** Returns a new read-only, little-endian view of the bytes. */
    public ByteBuffer data() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /**
     * Opens the scenario for one caller. Its sections are found and checked anew, which takes microseconds, so that this
     * caller's limits apply and errors name this caller's file.
     */
    public Chk open(ReadOptions options) throws BroodWarException {
        return ChkAccess.get().wrap(bytes, options, derivedValues);
    }

    boolean wraps(byte[] array) {
        return bytes == array;
    }
}
