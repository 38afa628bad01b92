package io.stormbridge.bindings.internal.codec;

import io.stormbridge.mpq.internal.codec.OutputOverflowException;
import io.stormbridge.mpq.internal.codec.ZlibCodec;
import java.util.zip.DataFormatException;

/** Decodes zlib streams with the Java decoder of the MPQ engine, for when libdeflate cannot be loaded. */
final class MpqZlibDecoder extends ZlibDecoder {
    @Override
    int decompress(byte[] in, int inOffset, int inLength, byte[] out, int outOffset, int outLength)
            throws DataFormatException {
        try {
            return ZlibCodec.decode(in, inOffset, inLength, out, outOffset, outLength);
        } catch (DataFormatException e) {
            // All the decoders use the same two messages, so an error does not depend on which one ran.
            DataFormatException failure =
                    new DataFormatException(e instanceof OutputOverflowException ? TOO_LONG : DAMAGED);
            failure.initCause(e);
            throw failure;
        }
    }
}
