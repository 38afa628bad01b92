package io.stormbridge.chk;

import static java.lang.Long.rotateLeft;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The XXH64 hash function. */
final class Xxh64 {
    private static final long PRIME_1 = 0x9E37_79B1_85EB_CA87L;
    private static final long PRIME_2 = 0xC2B2_AE3D_27D4_EB4FL;
    private static final long PRIME_3 = 0x1656_67B1_9E37_79F9L;
    private static final long PRIME_4 = 0x85EB_CA77_C2B2_AE63L;
    private static final long PRIME_5 = 0x27D4_EB2F_1656_67C5L;
    private static final int BLOCK_BYTES = 32;

    private Xxh64() {}

    /** Hashes the remaining bytes of a buffer, which stays as it is. */
    static long hash(ByteBuffer bytes, long seed) {
        ByteBuffer in = bytes.slice().order(ByteOrder.LITTLE_ENDIAN);
        long hash = (in.limit() >= BLOCK_BYTES ? blocks(in, seed) : seed + PRIME_5) + in.limit();
        while (in.remaining() >= Long.BYTES) {
            hash = rotateLeft(hash ^ mix(0, in.getLong()), 27) * PRIME_1 + PRIME_4;
        }
        if (in.remaining() >= Integer.BYTES) {
            hash = rotateLeft(hash ^ (Integer.toUnsignedLong(in.getInt()) * PRIME_1), 23) * PRIME_2 + PRIME_3;
        }
        while (in.hasRemaining()) {
            hash = rotateLeft(hash ^ (Byte.toUnsignedLong(in.get()) * PRIME_5), 11) * PRIME_1;
        }
        hash = (hash ^ (hash >>> 33)) * PRIME_2;
        hash = (hash ^ (hash >>> 29)) * PRIME_3;
        return hash ^ (hash >>> 32);
    }

    private static long blocks(ByteBuffer in, long seed) {
        long[] lanes = {seed + PRIME_1 + PRIME_2, seed + PRIME_2, seed, seed - PRIME_1};
        while (in.remaining() >= BLOCK_BYTES) {
            for (int i = 0; i < lanes.length; i++) {
                lanes[i] = mix(lanes[i], in.getLong());
            }
        }
        long hash =
                rotateLeft(lanes[0], 1) + rotateLeft(lanes[1], 7) + rotateLeft(lanes[2], 12) + rotateLeft(lanes[3], 18);
        for (long lane : lanes) {
            hash = (hash ^ mix(0, lane)) * PRIME_1 + PRIME_4;
        }
        return hash;
    }

    private static long mix(long lane, long value) {
        return rotateLeft(lane + value * PRIME_2, 31) * PRIME_1;
    }
}
