package io.stormbridge.bindings.internal.codec;

import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.LONG;
import static io.stormbridge.bindings.internal.link.CType.POINTER;
import static io.stormbridge.bindings.internal.link.CType.VOID;

import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.CType;
import java.util.List;

/**
 * The functions of {@code libdeflate.h} that are called from Java. Each constant gives the symbol, the result type and
 * the parameter types.
 */
public enum LibdeflateFunction implements CFunction {
    ALLOC_DECOMPRESSOR("libdeflate_alloc_decompressor", POINTER),
    FREE_DECOMPRESSOR("libdeflate_free_decompressor", VOID, POINTER),
    ZLIB_DECOMPRESS("libdeflate_zlib_decompress", INT, POINTER, POINTER, LONG, POINTER, LONG, POINTER);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final Signature signature;

    LibdeflateFunction(String symbol, CType result, CType... parameters) {
        signature = new Signature(symbol, result, List.of(parameters));
    }

    @Override
    public Signature signature() {
        return signature;
    }
}
