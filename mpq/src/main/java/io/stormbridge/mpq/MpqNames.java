package io.stormbridge.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;

/**
 * Converts between entry names and the bytes that an archive stores. The format declares no charset, so names are
 * read as UTF-8, and each byte that is not UTF-8 becomes a lone surrogate from U+DC80 to U+DCFF. Nothing is lost.
 */
public final class MpqNames {
    private static final int ESCAPE = 0xDC00;

    private MpqNames() {}

    /** Returns the name that these stored bytes stand for. */
    public static String decode(byte[] stored) {
        String text = new String(stored, UTF_8);
        if (text.indexOf('\uFFFD') < 0) {
            return text;
        }
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(stored);
        CharBuffer out = CharBuffer.allocate(stored.length);
        while (decoder.decode(in, out, true).isError()) {
            out.put((char) (ESCAPE | (in.get() & 0xFF)));
        }
        return out.flip().toString();
    }

    /** Returns the bytes that an archive stores for this name. */
    public static byte[] encode(String name) {
        if (!hasSurrogate(name)) {
            return name.getBytes(UTF_8);
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream(name.length());
        for (int i = 0; i < name.length(); ) {
            int c = name.codePointAt(i);
            i += Character.charCount(c);
            if (c < 0x80 || (c & ~0x7F) == (ESCAPE | 0x80)) {
                out.write(c);
            } else {
                out.writeBytes(Character.toString(c).getBytes(UTF_8));
            }
        }
        return out.toByteArray();
    }

    private static boolean hasSurrogate(String name) {
        for (int i = 0; i < name.length(); i++) {
            if (Character.isSurrogate(name.charAt(i))) {
                return true;
            }
        }
        return false;
    }
}
