package io.stormbridge.render.internal.paint;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A picture in the making: rows of 0xRRGGBB pixels, and what the painter had to make do with. */
public final class Canvas {
    public final int width;
    public final int height;
    /** The pixels are those of the rows from this one on: all of them, unless the canvas is a {@link #band}. */
    public final int top;
    /** The first row that the pixels do not hold. */
    public final int bottom;

    public final int[] pixels;
    public final List<String> warnings = new ArrayList<>();

    Canvas(int width, int height) {
        this(width, height, 0, height);
    }

    private Canvas(int width, int height, int top, int bottom) {
        this.width = width;
        this.height = height;
        this.top = top;
        this.bottom = bottom;
        this.pixels = new int[width * (bottom - top)];
    }

    /** Makes a canvas that keeps only some rows of what is painted on it. It cannot be framed or scaled. */
    public static Canvas band(Size size, int top, int mostRows) {
        return new Canvas(size.width(), size.height(), top, top + Math.min(mostRows, size.height() - top));
    }

    /** Cuts the edges off, or adds black ones, to reach a size. */
    public Canvas centredIn(Size size) {
        if (has(size)) {
            return this;
        }
        Canvas framed = successor(size);
        int columns = Math.min(width, framed.width);
        int rows = Math.min(height, framed.height);
        int from = (height - rows) / 2 * width + (width - columns) / 2;
        int to = (framed.height - rows) / 2 * framed.width + (framed.width - columns) / 2;
        for (int y = 0; y < rows; y++) {
            System.arraycopy(pixels, from + y * width, framed.pixels, to + y * framed.width, columns);
        }
        return framed;
    }

    /** Stretches or shrinks the picture to a size. */
    public Canvas scaledTo(Size size) {
        if (has(size)) {
            return this;
        }
        Canvas scaled = successor(size);
        Resampler.scale(
                (y, into, offset) -> System.arraycopy(pixels, y * width, into, offset, width), width, height, scaled);
        return scaled;
    }

    private boolean has(Size size) {
        return size.width() == width && size.height() == height;
    }

    private Canvas successor(Size size) {
        Canvas next = new Canvas(size.width(), size.height());
        next.warnings.addAll(warnings);
        return next;
    }

    /** Fills the part of a rectangle that lies on the canvas. */
    public void fill(int left, int upper, int columns, int rows, int rgb) {
        int from = Math.max(left, 0);
        int to = Math.min(left + columns, width);
        for (int y = Math.max(upper - top, 0); from < to && y < Math.min(upper + rows, bottom) - top; y++) {
            Arrays.fill(pixels, y * width + from, y * width + to, rgb);
        }
    }
}
