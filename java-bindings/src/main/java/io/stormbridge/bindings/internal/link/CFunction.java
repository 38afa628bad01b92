package io.stormbridge.bindings.internal.link;

import java.util.List;

/**
 * Describes a C function by its symbol and its types. Each library lists its functions in an enum that implements this
 * interface, and both bindings link them from that list.
 */
public interface CFunction {
    /** The exported symbol and its types. */
    record Signature(String symbol, CType result, List<CType> parameters) {}

    Signature signature();

    default String symbol() {
        return signature().symbol();
    }

    default CType result() {
        return signature().result();
    }

    default List<CType> parameters() {
        return signature().parameters();
    }

    /** Tells whether the function, on Windows, leaves the cause of a failure for {@link Binding#lastWindowsError}. */
    default boolean setsWindowsError() {
        return false;
    }

    /** Tells whether some supported versions of the library lack the function. */
    default boolean optional() {
        return false;
    }
}
