package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.LinkException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the result of loading native code, so that the load is tried only once. A failure is remembered too, and
 * every later use reports its cause.
 */
public final class LoadAttempt<T> {
    /** Something that loads native code. */
    public interface Load<T> {
        T run() throws LinkException;
    }

    private final @Nullable T value;
    private final @Nullable LinkException failure;

    private LoadAttempt(@Nullable T value, @Nullable LinkException failure) {
        this.value = value;
        this.failure = failure;
    }

    public static <T> LoadAttempt<T> of(Load<T> load) {
        try {
            return new LoadAttempt<>(load.run(), null);
        } catch (LinkException e) {
            return new LoadAttempt<>(null, e);
        } catch (RuntimeException | LinkageError e) {
            return new LoadAttempt<>(null, new LinkException(e.toString(), e));
        }
    }

    public T get() throws LinkException {
        if (failure != null) {
            throw failure;
        }
        return Objects.requireNonNull(value);
    }

    public Optional<T> ifLoaded() {
        return Optional.ofNullable(value);
    }
}
