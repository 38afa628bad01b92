package io.stormbridge.repasm.internal.map;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds a scenario's sections by RepASM's rules, which differ between a map file and the map in a replay. When a
 * section is repeated or oversized, RepASM may pick another copy than the game does.
 */
public final class RepAsmSections {
    private static final int HEADER = 8;
    private static final int MOST_IN_A_REPLAY = 128;
    private static final int SKIPPED_IN_A_FILE = 262_144;

    // Names as little-endian numbers, so that a walk makes no strings.
    private static final int DIM = 'D' | 'I' << 8 | 'M' << 16 | ' ' << 24;
    private static final int ERA = 'E' | 'R' << 8 | 'A' << 16 | ' ' << 24;
    private static final int UNIT = 'U' | 'N' << 8 | 'I' << 16 | 'T' << 24;
    private static final int MTXM = 'M' | 'T' << 8 | 'X' << 16 | 'M' << 24;
    private static final int SPRP = 'S' | 'P' << 8 | 'R' << 16 | 'P' << 24;
    private static final int STR = 'S' | 'T' << 8 | 'R' << 16 | ' ' << 24;
    private static final int COLR = 'C' | 'O' << 8 | 'L' << 16 | 'R' << 24;
    private static final int LOWER_CASE_BITS = 0x20202020;

    @Nullable
    ByteBuffer dimensions;

    @Nullable
    ByteBuffer tileset;

    @Nullable
    ByteBuffer units;

    @Nullable
    ByteBuffer properties;

    @Nullable
    ByteBuffer strings;

    @Nullable
    ByteBuffer colors;
    /** The length of the longest MTXM, or -1. */
    int tileBytes = -1;

    /** Where the walk through a replay's map ended. */
    public int end;

    private boolean stoppedEarly;
    private final ByteBuffer data;

    private RepAsmSections(ByteBuffer data) {
        this.data = data.order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Walks a replay's map; empty if the original fails on it. */
    public static Optional<RepAsmSections> inReplay(ByteBuffer data) {
        RepAsmSections sections = new RepAsmSections(data);
        int at = 0;
        for (int count = 0; data.limit() - at >= HEADER; count++) {
            int size = data.getInt(at + Integer.BYTES);
            long end = (long) at + HEADER + size;
            if (end < 0 || end > data.limit()) {
                break;
            }
            if (count == MOST_IN_A_REPLAY) {
                sections.stoppedEarly = true;
                break;
            }
            if (size < 0) {
                return Optional.empty();
            }
            sections.take(at, size);
            at = (int) end;
        }
        sections.end = at;
        return Optional.of(sections);
    }

    /** Walks the scenario of a map file. */
    static RepAsmSections inFile(ByteBuffer data) {
        RepAsmSections sections = new RepAsmSections(data);
        for (long at = 0; data.limit() - at >= HEADER; ) {
            int size = data.getInt((int) at + Integer.BYTES);
            if (size < 0) {
                break;
            }
            if (size < SKIPPED_IN_A_FILE) {
                sections.take((int) at, size);
            } else if (data.getInt((int) at) == STR && sections.strings == null) {
                // The original skips these too, and so loses the name of a map whose only string table is large.
                sections.take((int) at, size);
            }
            at += (long) HEADER + size;
        }
        return sections;
    }

    /** Returns whether the walk met every section that there is, and those that a map needs among them. */
    public boolean holdsWholeMap() {
        return !stoppedEarly && dimensions != null && tileset != null && units != null && tileBytes >= 0;
    }

    private void take(int at, int size) {
        int name = data.getInt(at);
        switch (name) {
            case DIM -> dimensions = content(at, size);
            case SPRP -> properties = content(at, size);
            case STR -> strings = content(at, size);
            case ERA -> tileset = tileset != null ? tileset : content(at, size);
            case UNIT -> units = units != null ? units : content(at, size);
            case MTXM -> tileBytes = Math.max(tileBytes, size);
            default -> {
                if (colors == null && (name & ~LOWER_CASE_BITS) == COLR) {
                    colors = content(at, size);
                }
            }
        }
    }

    private ByteBuffer content(int at, int size) {
        int start = at + HEADER;
        return data.slice(start, Math.min(size, data.limit() - start)).order(ByteOrder.LITTLE_ENDIAN);
    }
}
