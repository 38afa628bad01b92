package io.stormbridge.bindings.internal.codec;

import static io.stormbridge.bindings.internal.link.CType.C_LONG;
import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.POINTER;

import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.CType;
import java.util.List;

/**
 * The functions of {@code turbojpeg.h} that are called from Java, all from version 2.1 of its API. Each constant gives
 * the symbol, the result type and the parameter types.
 */
public enum TurboJpegFunction implements CFunction {
    INIT_COMPRESS("tjInitCompress", POINTER),
    DESTROY("tjDestroy", INT, POINTER),
    BUFFER_SIZE("tjBufSize", C_LONG, INT, INT, INT),
    COMPRESS("tjCompress2", INT, POINTER, POINTER, INT, INT, INT, INT, POINTER, POINTER, INT, INT, INT),
    COMPRESS_PLANES(
            "tjCompressFromYUVPlanes", INT, POINTER, POINTER, INT, POINTER, INT, INT, POINTER, POINTER, INT, INT),
    ERROR_TEXT("tjGetErrorStr2", POINTER, POINTER);

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final Signature signature;

    TurboJpegFunction(String symbol, CType result, CType... parameters) {
        signature = new Signature(symbol, result, List.of(parameters));
    }

    @Override
    public Signature signature() {
        return signature;
    }
}
