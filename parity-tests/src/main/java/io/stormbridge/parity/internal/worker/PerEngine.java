package io.stormbridge.parity.internal.worker;

import java.util.function.Function;
import java.util.function.Predicate;

/** A pair of values, one for the Java engine and one for StormLib. */
public record PerEngine<T>(T java, T stormlib) {
    public static <T> PerEngine<T> same(T value) {
        return new PerEngine<>(value, value);
    }

    public <R> PerEngine<R> map(Function<? super T, R> function) {
        return new PerEngine<>(function.apply(java), function.apply(stormlib));
    }

    public boolean agree() {
        return java.equals(stormlib);
    }

    public boolean either(Predicate<? super T> test) {
        return test.test(java) || test.test(stormlib);
    }
}
