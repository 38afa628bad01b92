package io.stormbridge.bindings.internal.codec;

import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.LONG;
import static io.stormbridge.bindings.internal.link.CType.POINTER;
import static io.stormbridge.bindings.internal.link.CType.VOID;

import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.CType;
import java.util.List;

/** The functions of {@code libdeflate.h} that we bind: symbol, result, parameters. */
public enum LibdeflateFunction implements CFunction {
    ALLOC_DECOMPRESSOR("libdeflate_alloc_decompressor", POINTER),
    FREE_DECOMPRESSOR("libdeflate_free_decompressor", VOID, POINTER),
    ZLIB_DECOMPRESS("libdeflate_zlib_decompress", INT, POINTER, POINTER, LONG, POINTER, LONG, POINTER);

    private final String symbol;
    private final CType result;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<CType> parameters;

    LibdeflateFunction(String symbol, CType result, CType... parameters) {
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
