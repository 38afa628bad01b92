package io.stormbridge.server.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/**
 * Identifies an input of a batch, so that a resumed run knows which inputs are done. It is 128 bits of a hash of the
 * file's absolute path and, for a file inside a pack, of its position there. Two spellings of one path give the same
 * id, and two names that merely print alike give different ids.
 */
record InputId(long high, long low) {
    private static final int DIGITS = 16;

    /** A URI keeps the bytes of a name that is not valid text. */
    static InputId of(Path absolute) {
        return hash(absolute.toUri().getRawPath());
    }

    /** Throws IllegalArgumentException for anything but what {@link #toString} gives. */
    static InputId parse(String text) {
        if (text.length() != 2 * DIGITS) {
            throw new IllegalArgumentException("not an id");
        }
        return new InputId(
                HexFormat.fromHexDigitsToLong(text, 0, DIGITS),
                HexFormat.fromHexDigitsToLong(text, DIGITS, 2 * DIGITS));
    }

    /** Returns the id of an entry of the pack that has this id. */
    InputId entry(long index) {
        return hash(this + "!" + index);
    }

    private static InputId hash(String text) {
        try {
            ByteBuffer hash =
                    ByteBuffer.wrap(MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8)));
            return new InputId(hash.getLong(), hash.getLong());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    @Override
    public String toString() {
        return HexFormat.of().toHexDigits(high) + HexFormat.of().toHexDigits(low);
    }
}
