package io.stormbridge.parity.internal.worker;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An engine's reply to one {@link EngineRequest}, which is either a value or a failure. */
public record EngineReply<A>(@Nullable A value, @Nullable EngineFailure failure) {
    public static <A> EngineReply<A> of(A value) {
        return new EngineReply<>(value, null);
    }

    public static <A> EngineReply<A> failed(EngineFailure failure) {
        return new EngineReply<>(null, failure);
    }

    public A get() {
        return Objects.requireNonNull(value);
    }

    public boolean isFatal() {
        return failure != null && failure.isFatal();
    }
}
