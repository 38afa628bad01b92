package io.stormbridge.parity.internal.worker;

import org.jspecify.annotations.Nullable;

/**
 * The bytes that an engine returned for a whole entry, or for one chunk of a stream.
 *
 * @param failure what ended a stream after these bytes
 */
@SuppressWarnings("ArrayRecordComponent")
public // Never compared as a record; a copy would double the memory.
record ContentBytes(byte[] array, @Nullable EngineFailure failure) {
    /** How much of a stream one answer carries. Less means that the stream has ended. */
    public static final int CHUNK = 1 << 20;

    ContentBytes(byte[] array) {
        this(array, null);
    }

    /** Treats a refusal as a stream that failed before its first byte. */
    public static ContentBytes of(EngineReply<ContentBytes> answer) {
        return answer.failure() == null ? answer.get() : new ContentBytes(new byte[0], answer.failure());
    }

    public boolean isFatal() {
        return failure != null && failure.isFatal();
    }

    public boolean streamGoesOn() {
        return failure == null && array.length == CHUNK;
    }
}
