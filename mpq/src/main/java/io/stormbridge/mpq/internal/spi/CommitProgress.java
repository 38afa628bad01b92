package io.stormbridge.mpq.internal.spi;

import java.util.function.DoubleConsumer;

/**
 * Counts the bytes that a commit has processed, and reports them to the editor's listener as a fraction from 0 to 1.
 */
public final class CommitProgress {
    private final DoubleConsumer listener;
    private long total;
    private long done;

    public CommitProgress(DoubleConsumer listener, long total) {
        this.listener = listener;
        this.total = total;
    }

    /** Counts bytes copied from the old archive or taken from new content. */
    public void advance(long bytes) {
        done += bytes;
        if (done < total) {
            listener.accept((double) done / total);
        }
    }

    /** Takes bytes that need no copying out of the total. Call it before the first {@link #advance}. */
    public void skip(long bytes) {
        total -= bytes;
    }

    public void finish() {
        listener.accept(1);
    }
}
