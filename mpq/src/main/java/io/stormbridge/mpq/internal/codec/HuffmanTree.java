package io.stormbridge.mpq.internal.codec;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The code tree of {@link HuffmanCodec}, which changes shape as symbols are counted.
 *
 * <p>The nodes are kept in a list sorted by weight, from the root down to the lightest leaf, and a node's
 * <em>place</em> is its index in that list. The child for bit 1 stands directly before the child for bit 0. The order
 * of nodes with equal weights decides the codes, so it is part of the format and must not change.
 */
final class HuffmanTree {
    static final int ROOT = 0;
    static final int END = 256;
    static final int ESCAPE = 257;
    static final int ABSENT = -1;
    private static final int MAX_NODES = 515;

    private final int[] weight;
    private final int[] parent;
    /** The place of the 0-child, or the complement of a leaf's symbol. */
    private final int[] content;

    private final int[] leaf;
    private int size;

    /** Builds the starting tree from a weight for each byte value. */
    HuffmanTree(byte[] weights) {
        List<Node> nodes = join(leaves(weights));
        size = nodes.size();
        weight = new int[MAX_NODES];
        parent = new int[MAX_NODES];
        content = new int[MAX_NODES];
        leaf = new int[ESCAPE + 1];
        Arrays.fill(leaf, ABSENT);
        parent[ROOT] = ABSENT;
        for (int place = 0; place < size; place++) {
            Node node = nodes.get(place);
            weight[place] = node.weight();
            put(place, node.content() < 0 ? node.content() : size - 1 - node.content());
        }
    }

    HuffmanTree(HuffmanTree original) {
        weight = original.weight.clone();
        parent = original.parent.clone();
        content = original.content.clone();
        leaf = original.leaf.clone();
        size = original.size;
    }

    /** While the list still grows, a 0-child is known by its distance from the tail, which no insertion changes. */
    private record Node(int weight, int content) {}

    private static List<Node> leaves(byte[] weights) {
        List<Node> nodes = new ArrayList<>();
        for (int symbol = 0; symbol < weights.length; symbol++) {
            if (weights[symbol] != 0) {
                insert(nodes, new Node(weights[symbol] & 0xFF, ~symbol));
            }
        }
        nodes.add(new Node(1, ~END));
        nodes.add(new Node(1, ~ESCAPE));
        return nodes;
    }

    private static List<Node> join(List<Node> nodes) {
        for (int fromTail = 0; fromTail < nodes.size() - 1; fromTail += 2) {
            int zero = nodes.size() - 1 - fromTail;
            insert(
                    nodes,
                    new Node(nodes.get(zero).weight() + nodes.get(zero - 1).weight(), fromTail));
        }
        return nodes;
    }

    private static void insert(List<Node> nodes, Node node) {
        int place = 0;
        if (!nodes.isEmpty() && node.weight() < nodes.get(0).weight()) {
            place = nodes.size();
            while (nodes.get(place - 1).weight() < node.weight()) {
                place--;
            }
        }
        nodes.add(place, node);
    }

    boolean isLeaf(int place) {
        return content[place] < 0;
    }

    int symbol(int place) {
        return ~content[place];
    }

    int child(int place, int bit) {
        return content[place] - bit;
    }

    /** Returns the place of the symbol's leaf, or {@link #ABSENT}. */
    int leaf(int symbol) {
        return leaf[symbol];
    }

    /** Writes the path from the root to this place. */
    void writePath(int place, BitWriter out) {
        long path = 0;
        int length = 0;
        for (int node = place; node != ROOT; node = parent[node], length++) {
            path = path << 1 | (content[parent[node]] - node);
        }
        out.write(path, length);
    }

    boolean isFull() {
        return size + 2 > MAX_NODES;
    }

    /** Splits the lightest leaf to make room for a new byte. */
    void add(int symbol) {
        int tail = size - 1;
        size += 2;
        weight[tail + 1] = weight[tail];
        put(tail + 1, content[tail]);
        put(tail + 2, ~symbol);
        put(tail, tail + 2);
        bump(symbol);
        bump(symbol);
    }

    /** Counts one use of the symbol, and moves each node on its path ahead of those that are now lighter. */
    void bump(int symbol) {
        for (int place = leaf[symbol]; place != ABSENT; place = parent[place]) {
            int ahead = place;
            while (ahead > ROOT && weight[ahead - 1] <= weight[place]) {
                ahead--;
            }
            if (ahead != place) {
                swap(place, ahead);
                place = ahead;
            }
            weight[place]++;
        }
    }

    // The two have equal weights, and a parent belongs to the place, so only what hangs below them moves.
    private void swap(int first, int second) {
        int firstContent = content[first];
        int secondContent = content[second];
        // A damaged stream can add one byte twice; the leaf that was added last stays the symbol's own.
        int firstLeaf = leafAfterSwap(firstContent, first, second);
        int secondLeaf = leafAfterSwap(secondContent, first, second);
        put(first, secondContent);
        put(second, firstContent);
        if (firstContent < 0) {
            leaf[~firstContent] = firstLeaf;
        }
        if (secondContent < 0) {
            leaf[~secondContent] = secondLeaf;
        }
    }

    private int leafAfterSwap(int nodeContent, int first, int second) {
        int place = nodeContent < 0 ? leaf[~nodeContent] : ABSENT;
        return place == first ? second : place == second ? first : place;
    }

    private void put(int place, int nodeContent) {
        content[place] = nodeContent;
        if (nodeContent < 0) {
            leaf[~nodeContent] = place;
        } else {
            parent[nodeContent] = place;
            parent[nodeContent - 1] = place;
        }
    }
}
