package io.stormbridge.mpq.internal.codec;

import java.util.Arrays;

/**
 * Builds a canonical Huffman code for the zlib encoder, and writes symbols in that code. The caller counts the symbols,
 * then calls {@link #chooseLengths} and {@link #assignCodes}. An instance can be reused for the next block.
 */
final class PrefixCodeBuilder {
    private static final int SYMBOL_BITS = 9;
    private static final int SYMBOL_MASK = (1 << SYMBOL_BITS) - 1;

    final int[] counts;
    final byte[] lengths;
    private final int maxLength;
    private final int[] codes;
    /** Holds {@code count << 9 | symbol}, the rarest first. */
    private final int[] leaves;

    private final int[] weights;
    private final int[] parents;

    PrefixCodeBuilder(int symbols, int maxLength) {
        this.maxLength = maxLength;
        counts = new int[symbols];
        lengths = new byte[symbols];
        codes = new int[symbols];
        leaves = new int[symbols];
        weights = new int[2 * symbols];
        parents = new int[2 * symbols];
    }

    /** Chooses the lengths for the counts. A code needs two symbols, so unused ones may get a length too. */
    void chooseLengths() {
        int used = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            leaves[used] = counts[symbol] << SYMBOL_BITS | symbol;
            used += Integer.signum(counts[symbol]);
        }
        for (int symbol = 0; used < 2; symbol++) {
            if (counts[symbol] == 0) {
                leaves[used++] = symbol;
            }
        }
        Arrays.sort(leaves, 0, used);
        Arrays.fill(lengths, (byte) 0);
        // Raising the least weight flattens a tree that is too deep.
        int leastWeight = 1;
        while (buildTree(used, leastWeight) > maxLength) {
            leastWeight *= 2;
        }
    }

    // Branches are made in order of weight, so the lightest node is at the head of the leaves or of the branches.
    private int buildTree(int used, int leastWeight) {
        int root = 2 * used - 2;
        for (int leaf = 0; leaf < used; leaf++) {
            weights[leaf] = Math.max(leastWeight, leaves[leaf] >>> SYMBOL_BITS);
        }
        for (int node = used, leaf = 0, branch = used; node <= root; node++) {
            weights[node] = 0;
            for (int side = 0; side < 2; side++) {
                int child = leaf < used && (branch == node || weights[leaf] <= weights[branch]) ? leaf++ : branch++;
                weights[node] += weights[child];
                parents[child] = node;
            }
        }
        int[] depths = weights;
        depths[root] = 0;
        for (int node = root - 1; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        for (int leaf = 0; leaf < used; leaf++) {
            lengths[leaves[leaf] & SYMBOL_MASK] = (byte) depths[leaf];
        }
        return depths[0];
    }

    /** Returns how many bits the counted symbols take with these lengths. */
    int cost(byte[] withLengths) {
        int bits = 0;
        for (int symbol = 0; symbol < counts.length; symbol++) {
            bits += counts[symbol] * withLengths[symbol];
        }
        return bits;
    }

    /** Returns the number of symbols up to the last that has a length. */
    int span() {
        int span = lengths.length;
        while (lengths[span - 1] == 0) {
            span--;
        }
        return span;
    }

    /** Makes the codes for the lengths, and forgets the counts. */
    void assignCodes() {
        int[] next = new int[maxLength + 1];
        for (byte length : lengths) {
            next[length]++;
        }
        for (int length = 1, code = 0; length <= maxLength; length++) {
            int count = next[length];
            next[length] = code;
            code = (code + count) << 1;
        }
        for (int symbol = 0; symbol < lengths.length; symbol++) {
            int length = lengths[symbol];
            if (length > 0) {
                codes[symbol] = Integer.reverse(next[length]++) >>> (Integer.SIZE - length);
            }
        }
        Arrays.fill(counts, 0);
    }

    /** Writes a symbol and the extra bits that follow it. */
    void write(BitWriter out, int symbol, int extra, int extraBits) {
        out.write(codes[symbol] | (long) extra << lengths[symbol], lengths[symbol] + extraBits);
    }
}
