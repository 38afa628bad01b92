package io.stormbridge.internal;

import static io.stormbridge.internal.LittleEndian.i32;
import static java.lang.Integer.rotateLeft;

import java.util.Arrays;

/**
 * Bob Jenkins's lookup3 hash, which Blizzard uses for the names in an archive's HET table and as the checksum of CASC's
 * index files. An instance keeps the hash's two 32-bit results as the seeds of its next call, because an index is hashed
 * record by record.
 */
public final class Lookup3 {
    private static final int BLOCK = 12;

    private int primary;
    private int secondary;

    /** Returns Jenkins's {@code hashlittle} of some bytes. */
    public static int hash(byte[] bytes, int offset, int length, int seed) {
        Lookup3 state = new Lookup3();
        state.primary = seed;
        return state.add(bytes, offset, length);
    }

    /** Returns both words of {@code hashlittle2} for the first bytes of an array, with the second word on top. */
    public static long hash64(byte[] bytes, int length, int primarySeed, int secondarySeed) {
        Lookup3 state = new Lookup3();
        state.primary = primarySeed;
        state.secondary = secondarySeed;
        state.add(bytes, 0, length);
        return ((long) state.secondary << Integer.SIZE) | Integer.toUnsignedLong(state.primary);
    }

    /** Runs {@code hashlittle2}, seeded with the two words of the call before, and returns the first word. */
    public int add(byte[] bytes, int offset, int length) {
        byte[] padded = Arrays.copyOfRange(bytes, offset, offset + length + BLOCK);
        Arrays.fill(padded, length, padded.length, (byte) 0);
        int a = 0xDEAD_BEEF + length + primary;
        int b = a;
        int c = a + secondary;
        for (int at = 0; at < length; at += BLOCK) {
            a += i32(padded, at);
            b += i32(padded, at + 4);
            c += i32(padded, at + 8);
            if (at + BLOCK < length) {
                a = (a - c) ^ rotateLeft(c, 4);
                c += b;
                b = (b - a) ^ rotateLeft(a, 6);
                a += c;
                c = (c - b) ^ rotateLeft(b, 8);
                b += a;
                a = (a - c) ^ rotateLeft(c, 16);
                c += b;
                b = (b - a) ^ rotateLeft(a, 19);
                a += c;
                c = (c - b) ^ rotateLeft(b, 4);
                b += a;
            } else {
                c = (c ^ b) - rotateLeft(b, 14);
                a = (a ^ c) - rotateLeft(c, 11);
                b = (b ^ a) - rotateLeft(a, 25);
                c = (c ^ b) - rotateLeft(b, 16);
                a = (a ^ c) - rotateLeft(c, 4);
                b = (b ^ a) - rotateLeft(a, 14);
                c = (c ^ b) - rotateLeft(b, 24);
            }
        }
        primary = c;
        secondary = b;
        return primary;
    }
}
