package io.stormbridge.cli.support;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows a progress bar with the rate and the time left on the error stream. The bar appears only on a terminal and only
 * after a second, and is erased at the end. Any thread may advance it.
 */
public final class ProgressDisplay implements AutoCloseable {
    private static final Duration DELAY = Duration.ofSeconds(1);
    private static final int REDRAW_MILLIS = 200;

    /** What is counted. */
    public enum Unit {
        BYTES(" MiB", 1 << 20),
        FILES(" files", 1);

        private final String label;
        private final int size;

        Unit(String label, int size) {
            this.label = label;
            this.size = size;
        }
    }

    private final StatusLine line;
    private final int columns;
    private final String task;
    private final long total;
    private final Unit unit;
    private final long start;
    private long done;
    private boolean closed;
    private @Nullable ProgressBar bar;

    ProgressDisplay(CommandStreams streams, String task, long total, Unit unit, long startNanos) {
        this.line = streams.statusLine();
        this.columns = streams.terminal().errorColumns();
        this.task = task;
        this.total = total;
        this.unit = unit;
        this.start = startNanos;
    }

    /** Starts the clock. A negative total means that it is unknown. */
    public static ProgressDisplay start(CommandStreams streams, String task, long total, Unit unit) {
        return new ProgressDisplay(streams, task, total, unit, System.nanoTime());
    }

    public synchronized void advance(long amount) {
        advanceTo(done + amount);
    }

    public synchronized void advanceTo(long amount) {
        done = amount;
        if (bar != null) {
            bar.stepTo(done);
        } else if (columns > 0 && !closed && System.nanoTime() - start >= DELAY.toNanos()) {
            bar = new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(total)
                    .setUnit(unit.label, unit.size)
                    .startsFrom(done, Duration.ofNanos(System.nanoTime() - start))
                    .showSpeed()
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, columns - 1))
                    .build();
            bar.refresh();
        }
    }

    private void draw(String text) {
        synchronized (line) {
            if (!closed) {
                // A line that wraps could not be erased.
                line.show(text.substring(0, Math.min(text.length(), columns - 1)));
            }
        }
    }

    @Override
    public synchronized void close() {
        synchronized (line) {
            closed = true;
            line.erase();
        }
        if (bar != null) {
            bar.close();
        }
    }
}
