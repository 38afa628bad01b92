package io.stormbridge.mpq.internal.crypto;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.mpq.MpqFlag;

/**
 * The stream cipher that encrypts an archive's tables and sectors. It works on whole 32-bit words, so up to three bytes
 * at the end of a range stay unencrypted. An instance holds the state of one stream.
 */
public final class MpqCipher {
    /** The key of the hash and HET tables. */
    public static final int HASH_TABLE_KEY = 0xC3AF_3770;
    /** The key of the block and BET tables. */
    public static final int BLOCK_TABLE_KEY = 0xEC83_B3A3;

    static final int INITIAL_STATE = 0xEEEE_EEEE;

    private int key;
    private int state = INITIAL_STATE;

    /** Starts a stream. */
    public MpqCipher(int key) {
        this.key = key;
    }

    /** Returns an entry's key. Its sector {@code i} uses the key plus {@code i}, its sector table the key less one. */
    public static int entryKey(byte[] name, int flags, long offset, long size) {
        int start = name.length;
        while (start > 0 && name[start - 1] != '\\' && name[start - 1] != '/') {
            start--;
        }
        int key = NameHash.KEY.of(name, start);
        return MpqFlag.ADJUSTED_KEY.isIn(flags) ? (key + (int) offset) ^ (int) size : key;
    }

    /** Decrypts the next bytes of the stream in place. */
    public void decrypt(byte[] bytes, int from, int length) {
        int k = key;
        int s = state;
        for (int at = from, last = from + length - Integer.BYTES; at <= last; at += Integer.BYTES) {
            s += CryptTable.WORDS[CryptTable.CIPHER_ROW + (k & 0xFF)];
            int plain = i32(bytes, at) ^ (k + s);
            put32(bytes, at, plain);
            k = nextKey(k);
            s = plain + (33 * s + 3);
        }
        key = k;
        state = s;
    }

    /** Encrypts the next bytes of the stream in place. */
    public void encrypt(byte[] bytes, int from, int length) {
        for (int at = from, last = from + length - Integer.BYTES; at <= last; at += Integer.BYTES) {
            state += CryptTable.WORDS[CryptTable.CIPHER_ROW + (key & 0xFF)];
            int plain = i32(bytes, at);
            put32(bytes, at, plain ^ (key + state));
            key = nextKey(key);
            state = plain + 33 * state + 3;
        }
    }

    private static int nextKey(int key) {
        return ((~key << 21) + 0x1111_1111) | (key >>> 11);
    }
}
