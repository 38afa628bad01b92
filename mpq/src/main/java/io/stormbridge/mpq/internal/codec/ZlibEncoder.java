package io.stormbridge.mpq.internal.codec;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.i64;

import java.util.Arrays;
import java.util.zip.Adler32;

/**
 * Encodes zlib streams about as tightly as zlib's level 6, in less time. It finds matches through hash tables of the
 * next three and four bytes, and hands them to {@link ZlibBlockWriter}. An instance is for one thread at a time.
 */
final class ZlibEncoder {
    private static final int HEADER = 0x9C78;
    private static final int WINDOW = 32 << 10;
    /** From further away, three literals cost less than a match. */
    private static final int MAX_TRIPLE_DISTANCE = 4096;

    private static final int MAX_CANDIDATES = 32;
    /** A match this long is taken without a look at the next position. */
    private static final int GOOD_MATCH = 64;
    /** A match that overlaps itself repeats a pattern, so only this many of its last positions are entered. */
    private static final int PATTERN_TAIL = 16;

    private static final int QUAD_HASH_BITS = 15;
    private static final int TRIPLE_HASH_BITS = 12;
    private static final int GOLDEN_RATIO = 0x9E37_79B1;

    // The tables hold position + shift. The shift grows with each stream, which ages them and saves clearing them.
    private final int[] lastQuad = new int[1 << QUAD_HASH_BITS];
    private final int[] lastTriple = new int[1 << TRIPLE_HASH_BITS];
    private final int[] earlierQuad = new int[WINDOW];
    private final ZlibBlockWriter block = new ZlibBlockWriter();
    private int shift = 1;

    // A match is length << 16 | distance, or 0. It yields to a better one that starts a byte later.
    byte[] encode(byte[] in) {
        if (shift > Integer.MAX_VALUE / 2 - in.length) {
            Arrays.fill(lastQuad, 0);
            Arrays.fill(lastTriple, 0);
            shift = 1;
        }
        BitWriter out = new BitWriter(in.length);
        out.write(HEADER, 16);
        int match = findMatch(in, 0, 0);
        for (int at = 0; at < in.length; ) {
            if (block.isFull()) {
                block.write(out, /* last= */ false);
            }
            int length = match >>> 16;
            int next = findMatch(in, at + 1, length);
            if (length == 0 || (next != 0 && worth(next) > worth(match) + 2)) {
                block.addLiteral(in[at++] & 0xFF);
                match = next;
            } else {
                int distance = match & 0xFFFF;
                block.addMatch(length, distance);
                int skipped = distance < length ? Math.max(2, length - PATTERN_TAIL) : 2;
                index(in, at + skipped, Math.min(at + length, in.length - 3));
                at += length;
                match = findMatch(in, at, 0);
            }
        }
        shift += in.length;
        block.write(out, /* last= */ true);
        Adler32 sum = new Adler32();
        sum.update(in);
        out.align();
        out.write(Integer.toUnsignedLong(Integer.reverseBytes((int) sum.getValue())), 32);
        return out.toByteArray();
    }

    /** Returns about how many bits a match saves, plus a constant. */
    private static int worth(int match) {
        return 4 * (match >>> 16) + Integer.numberOfLeadingZeros(match & 0xFFFF);
    }

    /** Enters a position in the tables, and returns its best match that is longer than {@code known}. */
    private int findMatch(byte[] in, int at, int known) {
        if (in.length - at < Integer.BYTES) {
            return 0;
        }
        int quad = i32(in, at);
        int triple = lastTriple[tripleHash(quad)] - shift;
        int candidate = enter(quad, at) - shift;
        // Whether a slot is stale is hard to predict, so both tests make one branch.
        int differs = (i32(in, triple & ~(triple >> 31)) ^ quad) << 8;
        int stale = (triple | (triple - at + MAX_TRIPLE_DISTANCE)) >> 31;
        int match = (differs | stale | known) == 0 ? 3 << 16 | (at - triple) : 0;
        return candidate < 0 || known >= GOOD_MATCH ? match : search(in, at, candidate, known, match);
    }

    private int search(byte[] in, int at, int first, int known, int fallback) {
        int longest = Math.min(ZlibFormat.MAX_MATCH, in.length - at);
        int oldest = Math.max(0, at - WINDOW + 1);
        int best = Math.max(3, known);
        int match = fallback;
        int tries = known == 0 ? MAX_CANDIDATES : MAX_CANDIDATES / 2;
        for (int candidate = first; candidate >= oldest && best < longest && tries-- > 0; ) {
            if (i32(in, candidate + best - 3) == i32(in, at + best - 3)) {
                int length = commonLength(in, candidate, at, longest);
                if (length > best) {
                    best = length;
                    match = length << 16 | (at - candidate);
                }
            }
            candidate = earlierQuad[candidate & (WINDOW - 1)] - shift;
        }
        return match;
    }

    private void index(byte[] in, int from, int end) {
        for (int at = from; at < end; at++) {
            enter(i32(in, at), at);
        }
    }

    /** Returns the entry that the position's four bytes had before. */
    private int enter(int quad, int at) {
        int hash = quadHash(quad);
        int earlier = lastQuad[hash];
        earlierQuad[at & (WINDOW - 1)] = earlier;
        lastQuad[hash] = at + shift;
        lastTriple[tripleHash(quad)] = at + shift;
        return earlier;
    }

    private static int commonLength(byte[] in, int earlier, int at, int longest) {
        int length = 0;
        for (; length + Long.BYTES <= longest; length += Long.BYTES) {
            long difference = i64(in, earlier + length) ^ i64(in, at + length);
            if (difference != 0) {
                return length + (Long.numberOfTrailingZeros(difference) >>> 3);
            }
        }
        while (length < longest && in[earlier + length] == in[at + length]) {
            length++;
        }
        return length;
    }

    private static int quadHash(int quad) {
        return (quad * GOLDEN_RATIO) >>> (Integer.SIZE - QUAD_HASH_BITS);
    }

    private static int tripleHash(int quad) {
        return ((quad << 8) * GOLDEN_RATIO) >>> (Integer.SIZE - TRIPLE_HASH_BITS);
    }
}
