package io.stormbridge.bindings.internal.link;

import static io.stormbridge.bindings.internal.link.CType.LONG;
import static io.stormbridge.bindings.internal.link.CType.POINTER;
import static io.stormbridge.bindings.internal.link.CType.VOID;

import java.util.List;

/**
 * The functions of {@code stdlib.h} with which the FFM binding allocates and frees native memory. Each constant gives
 * the symbol, the result type and the parameter types.
 */
enum LibcFunction implements CFunction {
    MALLOC("malloc", POINTER, LONG),
    FREE("free", VOID, POINTER);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final Signature signature;

    LibcFunction(String symbol, CType result, CType... parameters) {
        signature = new Signature(symbol, result, List.of(parameters));
    }

    @Override
    public Signature signature() {
        return signature;
    }
}
