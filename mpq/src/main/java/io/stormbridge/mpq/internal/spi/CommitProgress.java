package io.stormbridge.mpq.internal.spi;

import java.util.function.DoubleConsumer;

/** Turns counts of bytes into the share that an editor's listener hears. */
public final class CommitProgress {
    private final DoubleConsumer listener;
    private final long total;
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

    public void finish() {
        listener.accept(1);
    }
}
