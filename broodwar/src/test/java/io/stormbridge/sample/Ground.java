package io.stormbridge.sample;

import java.util.List;
import java.util.Random;

/** The grounds of the jungle tileset. Each lies on an earlier one, and has tiles for its edge towards that. */
enum Ground {
    WATER(null, 6, 6, 0, Edge.NONE),
    DIRT(WATER, 2, 9, 108, Edge.CLIFF),
    HIGH_DIRT(DIRT, 4, 9, 36, Edge.CLIFF),
    JUNGLE(DIRT, 8, 6, 180, Edge.SOFT),
    HIGH_JUNGLE(HIGH_DIRT, 18, 6, 228, Edge.SOFT),
    ROCKS(DIRT, 10, 12, 276, Edge.PLAIN),
    RUINS(JUNGLE, 14, 6, 304, Edge.PLAIN);

    private final Ground below;
    private final int group;
    private final int variants;
    private final int firstEdgeGroup;
    private final Edge edge;

    Ground(Ground below, int group, int variants, int firstEdgeGroup, Edge edge) {
        this.below = below;
        this.group = group;
        this.variants = variants;
        this.firstEdgeGroup = firstEdgeGroup;
        this.edge = edge;
    }

    /** Returns the ground that this lies on, or null for water. */
    Ground below() {
        return below;
    }

    boolean hasCliffs() {
        return edge == Edge.CLIFF;
    }

    boolean hasNotches() {
        return edge != Edge.PLAIN;
    }

    /** Returns the group of a cell's left tile; that of its right tile is the next. */
    int group() {
        return group;
    }

    Piece flat(Random random) {
        return new Piece(this, group, random.nextInt(variants), '0');
    }

    /** Returns the piece of edge with these sides that goes on from the piece above it, or null if none is needed. */
    Piece edge(String sides, char stack, Random random) {
        List<String> pieces = edge.pieces();
        int found = -1;
        for (int i = pieces.size() - 1; i >= 0; i--) {
            String piece = pieces.get(i);
            if (hasCliffs() ? piece.startsWith(sides + stack) : piece.equals(sides)) {
                found = i;
            }
        }
        if (found < 0) {
            return null;
        }
        String piece = pieces.get(found);
        boolean single = piece.startsWith("8778") || piece.startsWith("8877");
        int variant = single ? 0 : random.nextInt(hasNotches() ? 3 : 2);
        return new Piece(this, firstEdgeGroup + 2 * found, variant, hasCliffs() ? piece.charAt(5) : '0');
    }

    /** Two tiles side by side. Unless {@code stack} is '0', a cliff goes on in the cell below. */
    record Piece(Ground ground, int group, int variant, char stack) {}

    /**
     * The tileset's edge pieces in its order. Each gives its left, top, right and bottom side: {@code #} for this
     * ground, {@code .} for the one below, or the number of a slope. A cliff adds how it stacks upwards and downwards.
     */
    private enum Edge {
        NONE(""),
        CLIFF("""
                33##10 ..3301 #11#10 1..101 2##201 .22.11 ....10 ##4401 44..11 ....10 ..3500 .52.02
                ....20 1..600 46..03 ....30 8##800 88##00 ##7700 #77#00 ..3311 1..111 ..3321 1..131
                ..3510 1..610 ..3520 1..630 211211 334411 277201 884401 337710 811810 877800 887700"""),
        SOFT("""
                ..33 33## 1..1 #11# ##44 44.. 2##2 .22. ..35 .52. 1..6 46..
                ##77 #77# 8##8 88## 3344 2112 3377 8118 2772 8844 8778 8877"""),
        PLAIN("..33 33## 1..1 #11# ##44 44.. 2##2 .22. ..35 .52. 1..6 46.. 3344 2112");

        private final String table;

        Edge(String table) {
            this.table = table;
        }

        List<String> pieces() {
            return List.of(table.split("\\s", -1));
        }
    }
}
