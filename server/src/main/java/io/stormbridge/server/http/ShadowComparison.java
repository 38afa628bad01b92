package io.stormbridge.server.http;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.stormbridge.broodwar.internal.Sha256;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.report.FileKind;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;

/**
 * Implements {@code serve --shadow}: it reads a random share of the uploaded archives with both MPQ engines, and logs
 * and counts their differences. The comparison runs in the background, so no request waits for it. When its queue is
 * full, the upload is not compared.
 */
final class ShadowComparison implements AutoCloseable {
    private static final int LOGGED_DIFFERENCES = 10;
    private static final int QUEUE_PLACES = 64;

    interface Comparison {
        ArchiveResult compare(String label, byte[] archive) throws IOException;
    }

    private final ExecutorService thread =
            Executors.newSingleThreadExecutor(task -> UploadWorkers.daemon(task, "stormbridge-shadow"));
    private final double rate;
    private final Comparison comparison;
    private final MeterRegistry meters;
    private final Consumer<String> log;
    private final int queueBytes;
    private final Semaphore room;

    ShadowComparison(double rate, int queueBytes, Comparison comparison, MeterRegistry meters, Consumer<String> log) {
        this.rate = rate;
        this.comparison = comparison;
        this.meters = meters;
        this.log = log;
        this.queueBytes = queueBytes;
        this.room = new Semaphore(queueBytes);
        // An alert on a rise needs the series to start at zero.
        List.of("equal", "explained", "different", "skipped", "failed").forEach(this::archives);
    }

    void offer(byte[] content, ReadOptions options) {
        if (ThreadLocalRandom.current().nextDouble() >= rate
                || ContentSniffer.bySignature(content) == ContentKind.REPLAY) {
            return;
        }
        int weight = Math.max(content.length, queueBytes / QUEUE_PLACES);
        if (thread.isShutdown() || !room.tryAcquire(weight)) {
            archives("skipped").increment();
            return;
        }
        thread.execute(() -> {
            try {
                kind(content, options).ifPresent(kind -> compare(content, kind));
            } finally {
                room.release(weight);
            }
        });
    }

    private static Optional<FileKind> kind(byte[] content, ReadOptions options) {
        try {
            return Optional.of(FileKind.of(content, options)).filter(kind -> kind != FileKind.CHK);
        } catch (BroodWarException notAnArchive) {
            return Optional.empty();
        }
    }

    /** The hash lets an operator find the upload, and the extension gives a map the rules that it was served by. */
    private void compare(byte[] content, FileKind kind) {
        String label = Sha256.of(ByteBuffer.wrap(content)) + (kind == FileKind.MAP ? ".scx" : "");
        try {
            ArchiveResult result = comparison.compare(label, content);
            // Ctrl-C ends the workers too, which looks like a crash of theirs.
            if (!thread.isShutdown()) {
                count(result);
            }
        } catch (IOException | RuntimeException | OutOfMemoryError e) {
            if (!thread.isShutdown()) {
                archives("failed").increment();
                log.accept("shadow: " + label + ": not compared: " + e);
            }
        }
    }

    private void count(ArchiveResult result) {
        List<Difference> unexplained = result.unexplained();
        unexplained.stream().limit(LOGGED_DIFFERENCES).forEach(difference -> log.accept("shadow: " + difference));
        meters.counter("stormbridge.shadow.differences").increment(unexplained.size());
        archives(!unexplained.isEmpty() ? "different" : result.differences().isEmpty() ? "equal" : "explained")
                .increment();
    }

    private Counter archives(String outcome) {
        return meters.counter("stormbridge.shadow.archives", "outcome", outcome);
    }

    @Override
    public void close() {
        thread.shutdownNow();
    }
}
