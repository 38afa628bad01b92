package io.stormbridge.chk.internal.derived;

import io.stormbridge.chk.Chk;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToLongFunction;

/**
 * A value that is computed from a map once, and then remembered. It stays with the {@link Chk}, and if that came from a
 * replay, the map cache hands it on to later replays of the same map. To remember one more value, declare a constant:
 *
 * <pre>{@code
 * private static final DerivedValue<List<Base>> BASES = new DerivedValue<>(BaseFinder::find, bases -> 64L * bases.size());
 *
 * List<Base> bases = BASES.of(map);
 * }</pre>
 *
 * <p>Unrelated callers share the value, so it must be immutable. It must depend only on the scenario's bytes and the
 * chosen encoding, and never on a file's name, a limit or game data. It must not refer to the {@code Chk}, which holds
 * its caller's options. Threads that race may each compute the value, and a computation that throws is not remembered.
 */
public final class DerivedValue<T> {
    private final Function<Chk, T> computation;
    private final ToLongFunction<T> heapBytes;

    /** @param heapBytes estimates the memory that a value takes, which counts towards the size of the cache */
    public DerivedValue(Function<Chk, T> computation, ToLongFunction<T> heapBytes) {
        this.computation = computation;
        this.heapBytes = heapBytes;
    }

    /** Declares a value that is a string. */
    public static DerivedValue<String> text(Function<Chk, String> computation) {
        return new DerivedValue<>(computation, text -> (long) Character.BYTES * text.length());
    }

    /** Returns the value for a map, and computes it if it is not known yet. */
    @SuppressWarnings("unchecked") // The key holds this object, and only this method stores a value under it.
    public T of(Chk map) {
        ChkAccess access = ChkAccess.get();
        DerivedValueTable table = access.derivedValues(map);
        Object key = List.of(this, access.options(map).encoding());
        T value = (T) table.get(key);
        if (value == null) {
            value = computation.apply(map);
            table.add(key, value, heapBytes.applyAsLong(value));
        }
        return value;
    }
}
