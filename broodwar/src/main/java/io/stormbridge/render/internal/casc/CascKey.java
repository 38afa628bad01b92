package io.stormbridge.render.internal.casc;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;

/**
 * Sixteen bytes that name something in the store. A <em>content key</em> is the MD5 of a file's plain bytes. A
 * <em>stored key</em> is a label for one packed form of that file, and cannot be checked.
 */
record CascKey(long high, long low) implements Comparable<CascKey> {
    static final int BYTES = 16;

    private static final int DIGITS = 2 * BYTES;

    static CascKey at(byte[] bytes, int offset) {
        ByteBuffer view = ByteBuffer.wrap(bytes);
        return new CascKey(view.getLong(offset), view.getLong(offset + Long.BYTES));
    }

    /** Returns the key that 32 hexadecimal digits spell, or null for any other text. */
    static @Nullable CascKey parse(String text) {
        boolean valid = text.length() == DIGITS && text.chars().allMatch(HexFormat::isHexDigit);
        return valid ? at(HexFormat.of().parseHex(text), 0) : null;
    }

    static CascKey md5(byte[] bytes, int offset, int length) {
        try {
            MessageDigest digest = MessageDigest.getInstance("MD5");
            digest.update(bytes, offset, length);
            return at(digest.digest(), 0);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("this Java runtime lacks MD5", e);
        }
    }

    boolean isMd5Of(byte[] content) {
        return equals(md5(content, 0, content.length));
    }

    /** Orders keys as the tables do, by unsigned bytes. */
    @Override
    public int compareTo(CascKey other) {
        return high != other.high ? Long.compareUnsigned(high, other.high) : Long.compareUnsigned(low, other.low);
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }
}
