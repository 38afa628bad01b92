package io.stormbridge.parity;

import org.jspecify.annotations.Nullable;

/**
 * Content that an engine delivered.
 *
 * @param failure what ended a stream after these bytes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared as a record; a copy would double the memory.
record Bytes(byte[] array, @Nullable Failure failure) {
    /** How much of a stream one answer carries. Less means that the stream has ended. */
    static final int CHUNK = 1 << 20;

    Bytes(byte[] array) {
        this(array, null);
    }

    /** Treats a refusal as a stream that failed before its first byte. */
    static Bytes of(Answer<Bytes> answer) {
        return answer.failure() == null ? answer.get() : new Bytes(new byte[0], answer.failure());
    }

    boolean isFatal() {
        return failure != null && failure.isFatal();
    }

    boolean streamGoesOn() {
        return failure == null && array.length == CHUNK;
    }
}
