package io.stormbridge.mpq.internal.codec;

import io.stormbridge.mpq.internal.io.LittleEndian;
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

/** LZMA through XZ for Java: a zero byte for "no filter", then the layout of a {@code .lzma} file. */
final class Lzma {
    private static final int PROPERTIES = 1;
    private static final int DICTIONARY_SIZE = 2;
    private static final int HEADER = 14;
    private static final int MAX_WRITER_DICTIONARY = 1 << 20;

    private Lzma() {}

    static int decode(byte[] in, int inOff, int inLen, byte[] out, int outOff, int outLen) throws DataFormatException {
        if (inLen <= HEADER || in[inOff] != 0) {
            throw new DataFormatException("LZMA data has a wrong header");
        }
        // Writers declare dictionaries of many megabytes for a small sector, and no match can reach beyond the sector.
        int dictionary = (int) Math.min(LittleEndian.u32(in, inOff + DICTIONARY_SIZE), outLen);
        InputStream data = new ByteArrayInputStream(in, inOff + HEADER, inLen - HEADER);
        try (LZMAInputStream stream = new LZMAInputStream(data, outLen, in[inOff + PROPERTIES], dictionary)) {
            stream.enableRelaxedEndCondition();
            return stream.readNBytes(out, outOff, outLen);
        } catch (IOException e) {
            throw Codec.damaged("LZMA", e);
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
