package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.LinkException;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The outcome of a load that is tried only once. A failure is kept, so that every later use can give its cause. */
public final class Attempt<T> {
    /** Something that loads native code. */
    public interface Load<T> {
        T run() throws LinkException;
    }

    private final @Nullable T value;
    private final @Nullable LinkException failure;

    private Attempt(@Nullable T value, @Nullable LinkException failure) {
        this.value = value;
        this.failure = failure;
    }

    public static <T> Attempt<T> of(Load<T> load) {
        try {
            return new Attempt<>(load.run(), null);
        } catch (LinkException e) {
            return new Attempt<>(null, e);
        } catch (RuntimeException | LinkageError e) {
            return new Attempt<>(null, new LinkException(e.toString(), e));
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
