package io.stormbridge.mpq.internal.verify;

import static io.stormbridge.internal.LittleEndian.i32;

import io.stormbridge.mpq.MpqNames;
import java.security.MessageDigest;
import java.util.Arrays;

/**
 * Checks a strong signature, which only Blizzard can make. It is stored after the end of the archive, as the letters
 * {@code NGIS} followed by a little-endian 2048-bit RSA signature of a SHA-1 sum.
 */
public final class StrongSignature {
    /** The stored size. */
    public static final int BYTES = 260;

    private static final int MAGIC = 0x5349_474E;
    private static final int VALUE = 4;

    private StrongSignature() {}

    public static boolean isOne(byte[] stored) {
        return i32(stored, 0) == MAGIC;
    }

    /**
     * Tells whether any well-known key made this signature. Some keys sign a suffix along with the archive.
     *
     * @param archive a SHA-1 digest that has been fed the signed range
     * @param path the archive's path, since Warcraft III signs a map's file name
     */
    public static boolean signs(byte[] stored, MessageDigest archive, String path) {
        byte[] plain = padded(archive, "");
        return BlizzardPublicKey.GENERAL.signs(stored, VALUE, plain)
                || BlizzardPublicKey.WARCRAFT3_MAP.signs(stored, VALUE, padded(archive, fileName(path)))
                || BlizzardPublicKey.WOW_PATCH.signs(stored, VALUE, padded(archive, "ARCHIVE"))
                || BlizzardPublicKey.WOW_SURVEY.signs(stored, VALUE, plain)
                || BlizzardPublicKey.STARCRAFT2_MAP.signs(stored, VALUE, plain);
    }

    /** Returns the part of a path that is signed. */
    public static String fileName(String path) {
        return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    }

    private static byte[] padded(MessageDigest archive, String suffix) {
        MessageDigest digest = copy(archive);
        for (byte c : MpqNames.encode(suffix)) {
            digest.update(c >= 'a' && c <= 'z' ? (byte) (c - 'a' + 'A') : c);
        }
        byte[] sum = digest.digest();
        byte[] message = new byte[BYTES - VALUE];
        Arrays.fill(message, (byte) 0xBB);
        message[0] = 0x0B;
        for (int i = 0; i < sum.length; i++) {
            message[message.length - 1 - i] = sum[i];
        }
        return message;
    }

    private static MessageDigest copy(MessageDigest digest) {
        try {
            return (MessageDigest) digest.clone();
        } catch (CloneNotSupportedException e) {
            throw new IllegalStateException("this Java runtime cannot copy a SHA-1 digest", e);
        }
    }
}
