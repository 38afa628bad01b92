package io.stormbridge.mpq.internal.codec;

import java.util.Arrays;

/**
 * Undoes the Burrows-Wheeler transform, the sorting step of bzip2.
 *
 * <p>The text is recovered by following a chain of rows through a large table, and each step waits for a memory read.
 * To overlap those waits, this class follows the chain from both ends at once. One table serves both directions,
 * because a row holds {@code (next ^ previous) << 8 | its first byte}.
 */
final class Bzip2BlockUnsorter {
    private final int[] firstRows = new int[256];
    private int[] links = {};

    /** Turns the last column into the text, in place. Returns false if no text has that column. */
    boolean undo(byte[] column, int size, int origin) {
        if (links.length < size) {
            links = new int[column.length];
        }
        Arrays.fill(links, 0, size, 0);
        findFirstRows(column, size);
        link(column, 0, origin);
        int last = firstRows[column[origin] & 0xFF];
        link(column, origin, size);
        return walk(column, size, origin, last);
    }

    private void findFirstRows(byte[] column, int size) {
        Arrays.fill(firstRows, 0);
        for (int row = 0; row < size; row++) {
            firstRows[column[row] & 0xFF]++;
        }
        for (int value = 0, before = 0; value < firstRows.length; value++) {
            before += firstRows[value];
            firstRows[value] = before - firstRows[value];
        }
    }

    private void link(byte[] column, int from, int end) {
        for (int row = from; row < end; row++) {
            int value = column[row] & 0xFF;
            int previous = firstRows[value]++;
            links[previous] ^= row << 8 | value;
            links[row] ^= previous << 8;
        }
    }

    private boolean walk(byte[] text, int size, int first, int last) {
        int front = first;
        int beforeFront = last;
        int back = last;
        int afterBack = first;
        for (int i = 0; i < size / 2; i++) {
            int frontLink = links[front];
            int backLink = links[back];
            text[i] = (byte) frontLink;
            text[size - 1 - i] = (byte) backLink;
            int next = frontLink >>> 8 ^ beforeFront;
            beforeFront = front;
            front = next;
            int previous = backLink >>> 8 ^ afterBack;
            afterBack = back;
            back = previous;
        }
        text[size / 2] = (byte) links[front];
        return front == (size % 2 == 0 ? afterBack : back);
    }
}
