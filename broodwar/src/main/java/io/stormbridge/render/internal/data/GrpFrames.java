package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u32;
import static io.stormbridge.internal.LittleEndian.u8;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a GRP file, the game's format for sprites. The file holds the frames of one image, each as run-length coded
 * rows of palette indices.
 */
public final class GrpFrames {
    /** Stands in {@link Frame#index} for a pixel that shows what is beneath. */
    public static final int TRANSPARENT = -1;

    private static final int HEADER_BYTES = 6;
    private static final int FRAME_BYTES = 8;
    private static final int SKIP = 0x80;
    private static final int REPEAT = 0x40;

    /** A frame cannot reach further than this, and the limit keeps an object's images near each other. */
    private static final int MAX_CANVAS = 1024;

    private final byte[] bytes;

    private GrpFrames(byte[] bytes) {
        this.bytes = bytes;
    }

    /** Returns null unless the header is sound and there is a frame. */
    static @Nullable GrpFrames parse(byte[] bytes) {
        boolean sound = bytes.length >= HEADER_BYTES
                && u16(bytes, 0) > 0
                && bytes.length >= HEADER_BYTES + u16(bytes, 0) * FRAME_BYTES
                && Math.max(u16(bytes, 2), u16(bytes, 4)) <= MAX_CANVAS;
        return sound ? new GrpFrames(bytes) : null;
    }

    int frameCount() {
        return u16(bytes, 0);
    }

    /** Decodes a frame, or returns null if its data leaves the file. */
    @Nullable
    Frame frame(int number, boolean mirrored) {
        int header = HEADER_BYTES + number * FRAME_BYTES;
        int x = u8(bytes, header);
        int width = u8(bytes, header + 2);
        int height = u8(bytes, header + 3);
        long rows = u32(bytes, header + 4);
        if (rows + 2L * height > bytes.length) {
            return null;
        }
        short[] indices = new short[width * height];
        Arrays.fill(indices, (short) TRANSPARENT);
        for (int y = 0; y < height; y++) {
            if (!decodeRow((int) rows + u16(bytes, (int) rows + 2 * y), indices, y * width, width)) {
                return null;
            }
        }
        int halfCanvas = u16(bytes, 2) / 2;
        int left = mirrored ? halfCanvas - x - width : x - halfCanvas;
        return new Frame(left, u8(bytes, header + 1) - u16(bytes, 4) / 2, width, height, mirrored, indices);
    }

    private boolean decodeRow(int start, short[] indices, int row, int width) {
        // Runs of no pixels make no progress, so a row may take only so many bytes.
        int end = Math.min(bytes.length, start + 4 * width + REPEAT);
        int at = start;
        for (int x = 0; x < width; ) {
            if (at >= end) {
                return false;
            }
            int code = u8(bytes, at++);
            if (code >= SKIP) {
                x += code - SKIP;
                continue;
            }
            boolean repeats = code >= REPEAT;
            int count = Math.min(repeats ? code - REPEAT : code, width - x);
            if (at + (repeats ? 1 : count) > end) {
                return false;
            }
            for (int i = 0; i < count; i++) {
                indices[row + x++] = (short) u8(bytes, repeats ? at : at + i);
            }
            at += repeats ? 1 : count;
        }
        return true;
    }

    /** One decoded frame, placed relative to the object's centre. */
    public static final class Frame {
        public final int left;
        public final int top;
        public final int width;
        public final int height;
        private final boolean mirrored;
        private final short[] indices;

        private Frame(int left, int top, int width, int height, boolean mirrored, short[] indices) {
            this.left = left;
            this.top = top;
            this.width = width;
            this.height = height;
            this.mirrored = mirrored;
            this.indices = indices;
        }

        /** Returns a pixel's palette index, or {@link GrpFrames#TRANSPARENT}. */
        public int index(int x, int y) {
            return indices[y * width + (mirrored ? width - 1 - x : x)];
        }
    }
}
