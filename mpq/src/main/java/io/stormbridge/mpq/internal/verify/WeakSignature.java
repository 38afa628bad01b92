package io.stormbridge.mpq.internal.verify;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.HexFormat;

/**
 * Makes and checks a weak signature, which is the content of the entry {@code (signature)}: eight zeros, then a
 * little-endian 512-bit RSA signature of an MD5 sum. Its private key is publicly known, so anyone can make one.
 */
public final class WeakSignature {
    /** The name of the entry. */
    public static final String NAME = "(signature)";
    /** The stored size of the entry. */
    public static final int BYTES = 72;

    private static final int VALUE = 8;
    /** The key was factored long ago, and the games accept whatever it signs. */
    private static final BigInteger PRIVATE_EXPONENT = new BigInteger(
            "36D8B3B550CC261DA11358633C32B2526109F54FDA3778289AE28E8DB41B43F6"
                    + "D659C33F59F85254798FAADAA1FDB408D945C5AF4AE75E781EB5E6472EBFDBF1",
            16);
    /** How PKCS #1 version 1.5 announces an MD5 sum, after the zero that ends its padding. */
    private static final byte[] MD5_PREFIX = HexFormat.of().parseHex("003020300C06082A864886F70D020505000410");

    private WeakSignature() {}

    /** Returns the entry's content for an archive with this sum. */
    public static byte[] of(byte[] md5) {
        byte[] value = new BigInteger(1, padded(md5))
                .modPow(PRIVATE_EXPONENT, BlizzardPublicKey.WEAK.modulus())
                .toByteArray();
        byte[] stored = new byte[BYTES];
        for (int i = 0; i < Math.min(value.length, BYTES - VALUE); i++) {
            stored[VALUE + i] = value[value.length - 1 - i];
        }
        return stored;
    }

    /** Tells whether the entry's content signs an archive with this sum. */
    public static boolean signs(byte[] stored, byte[] md5) {
        return BlizzardPublicKey.WEAK.signs(stored, VALUE, padded(md5));
    }

    private static byte[] padded(byte[] md5) {
        byte[] message = new byte[BYTES - VALUE];
        int prefix = message.length - md5.length - MD5_PREFIX.length;
        message[1] = 1;
        Arrays.fill(message, 2, prefix, (byte) 0xFF);
        System.arraycopy(MD5_PREFIX, 0, message, prefix, MD5_PREFIX.length);
        System.arraycopy(md5, 0, message, prefix + MD5_PREFIX.length, md5.length);
        return message;
    }
}
