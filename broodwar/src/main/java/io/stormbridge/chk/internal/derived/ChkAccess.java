package io.stormbridge.chk.internal.derived;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import java.lang.invoke.MethodHandles;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Lets other packages reach the derived values of a {@link Chk}, without making them part of the public API. {@code
 * Chk} registers the only instance when its class is initialised.
 */
public abstract class ChkAccess {
    private static volatile @Nullable ChkAccess instance;

    public static void register(ChkAccess access) {
        instance = access;
    }

    public static ChkAccess get() {
        if (instance == null) {
            try {
                MethodHandles.lookup().ensureInitialized(Chk.class);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException("Chk is a public class", e);
            }
        }
        return Objects.requireNonNull(instance);
    }

    /** Does all that {@link Chk#wrap} does, with a table that other readers of the same bytes may have filled. */
    public abstract Chk wrap(byte[] scenario, ReadOptions options, DerivedValueTable derivedValues)
            throws BroodWarException;

    protected abstract DerivedValueTable derivedValues(Chk map);

    protected abstract ReadOptions options(Chk map);
}
