package io.stormbridge.parity;

import java.util.function.Function;
import java.util.function.Predicate;

/** One value from each engine. */
record Both<T>(T java, T stormlib) {
    static <T> Both<T> same(T value) {
        return new Both<>(value, value);
    }

    <R> Both<R> map(Function<? super T, R> function) {
        return new Both<>(function.apply(java), function.apply(stormlib));
    }

    boolean agree() {
        return java.equals(stormlib);
    }

    boolean either(Predicate<? super T> test) {
        return test.test(java) || test.test(stormlib);
    }
}
