package io.stormbridge.bindings.internal.link;

import java.util.List;

/** A C function's signature. Each library lists its functions in an enum, from which both bindings link them. */
public interface CFunction {
    /** Returns the exported symbol. */
    String symbol();

    CType result();

    List<CType> parameters();

    /** Tells whether some supported versions of the library lack the function. */
    default boolean optional() {
        return false;
    }
}
