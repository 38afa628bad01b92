package io.stormbridge.bindings.internal.link;

import static io.stormbridge.bindings.internal.link.CType.LONG;
import static io.stormbridge.bindings.internal.link.CType.POINTER;
import static io.stormbridge.bindings.internal.link.CType.VOID;

import java.util.List;

/** The functions of {@code stdlib.h} that we bind: symbol, result, parameters. */
enum LibcFunction implements CFunction {
    MALLOC("malloc", POINTER, LONG),
    FREE("free", VOID, POINTER);

    private final String symbol;
    private final CType result;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<CType> parameters;

    LibcFunction(String symbol, CType result, CType... parameters) {
        this.symbol = symbol;
        this.result = result;
        this.parameters = List.of(parameters);
    }

    @Override
    public String symbol() {
        return symbol;
    }

    @Override
    public CType result() {
        return result;
    }

    @Override
    public List<CType> parameters() {
        return parameters;
    }
}
