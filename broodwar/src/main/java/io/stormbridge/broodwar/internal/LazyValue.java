package io.stormbridge.broodwar.internal;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that is worked out on first use. Threads that race may each work it out, and get equal results. */
public final class LazyValue<T> {
    private final Supplier<T> source;
    private volatile @Nullable T value;

    public LazyValue(Supplier<T> source) {
        this.source = source;
    }

    public T get() {
        T known = value;
        if (known == null) {
            known = source.get();
            value = known;
        }
        return known;
    }
}
