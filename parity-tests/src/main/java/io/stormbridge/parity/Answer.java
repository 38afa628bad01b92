package io.stormbridge.parity;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What an engine said to one {@link Question}: a value or a failure. */
record Answer<A>(@Nullable A value, @Nullable Failure failure) {
    static <A> Answer<A> of(A value) {
        return new Answer<>(value, null);
    }

    static <A> Answer<A> failed(Failure failure) {
        return new Answer<>(null, failure);
    }

    A get() {
        return Objects.requireNonNull(value);
    }

    boolean isFatal() {
        return failure != null && failure.isFatal();
    }
}
