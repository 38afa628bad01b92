package io.stormbridge.mpq.internal.codec;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.LittleEndian;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.DataFormatException;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAInputStream;
import org.tukaani.xz.LZMAOutputStream;

/**
 * Encodes and decodes LZMA sectors with the XZ for Java library. The data is a zero byte, which means "no filter",
 * followed by the content of a {@code .lzma} file.
 */
final class LzmaCodec {
    private static final int PROPERTIES = 1;
    private static final int DICTIONARY_SIZE = 2;
    private static final int HEADER = 14;
    private static final int MAX_WRITER_DICTIONARY = 1 << 20;

    private LzmaCodec() {}

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        if (inLen <= HEADER || in[inOff] != 0) {
            throw new DataFormatException("LZMA data has a wrong header");
        }
        try {
            return read(in, inOff, inLen, outLen, out, outOff, outLen);
        } catch (IOException e) {
            // A size that ends inside a match looks like damage to the library, so it is asked again with no end.
            try {
                if (read(in, inOff, inLen, Long.MAX_VALUE, out, outOff, outLen) == outLen) {
                    throw new OutputOverflowException("LZMA");
                }
            } catch (IOException again) {
                e.addSuppressed(again);
            }
            throw CompressionStage.damaged("LZMA", e);
        }
    }

    private static int read(byte[] in, int inOff, int inLen, long size, byte[] out, int outOff, int outLen)
            throws IOException {
        // Writers declare dictionaries of many megabytes for a small sector, and no match can reach beyond the sector.
        int dictionary = (int) Math.min(LittleEndian.u32(in, inOff + DICTIONARY_SIZE), outLen);
        InputStream data = new ByteArrayInputStream(in, inOff + HEADER, inLen - HEADER);
        try (LZMAInputStream stream = new LZMAInputStream(data, size, in[inOff + PROPERTIES], dictionary)) {
            stream.enableRelaxedEndCondition();
            return Cancellation.read(stream, out, outOff, outLen);
        }
    }

    static byte[] encode(byte[] in, int offset, int length) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.write(0);
        try {
            LZMA2Options options = new LZMA2Options();
            options.setDictSize(Math.max(LZMA2Options.DICT_SIZE_MIN, Math.min(length, MAX_WRITER_DICTIONARY)));
            try (OutputStream stream = new LZMAOutputStream(out, options, length)) {
                stream.write(in, offset, length);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }
}
