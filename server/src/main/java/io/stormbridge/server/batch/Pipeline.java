package io.stormbridge.server.batch;

import io.stormbridge.report.Extraction;
import io.stormbridge.report.internal.ZipPack;
import io.stormbridge.report.internal.ZipPack.Content;
import io.stormbridge.server.batch.Recorder.Line;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Hands inputs to the workers and appends their lines in the inputs' order. Only a window of them is ever in flight. */
final class Pipeline implements InputWalk.Visitor, AutoCloseable {
    /** Wide enough that the other threads have work while one is on a slow file. */
    private static final int WINDOW_PER_THREAD = 128;
    /** For the content of packs' entries; plain files are read by the workers. */
    private static final long WINDOW_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final Recorder recorder;
    private final Results results;
    private final BatchListener listener;
    private final ExecutorService workers;
    private final int window;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private long heldBytes;

    private record Pending(Future<Line> line, long inputBytes, int heldBytes) {}

    Pipeline(Recorder recorder, Results results, int threads, BatchListener listener) {
        this.recorder = recorder;
        this.results = results;
        this.listener = listener;
        this.workers = Executors.newFixedThreadPool(threads);
        this.window = threads * WINDOW_PER_THREAD;
    }

    @Override
    public void file(Path file, InputId id, long size) throws IOException {
        if (results.has(id)) {
            return;
        }
        InputStream in;
        try {
            in = openIfPack(file);
        } catch (IOException e) {
            unreadable(file, id, e);
            return;
        }
        String name = file.toString();
        if (in == null) {
            submit(id, name, options -> Extraction.of(file, options.withLabel(name)), size, 0);
            return;
        }
        try (in;
                ZipPack pack = new ZipPack(in, size, name, recorder.reading())) {
            long position = 0;
            for (ZipPack.Entry entry = pack.next(); entry != null; entry = pack.next()) {
                submit(
                        id.entry(entry.index()),
                        entry.name(),
                        entry.content(),
                        pack.position() - position,
                        entry.size());
                position = pack.position();
            }
            listener.advanced(size - position);
        }
    }

    @Override
    public void unreadable(Path file, InputId id, IOException failure) throws IOException {
        submit(id, file.toString(), options -> Extraction.failed(file.toString(), failure), 0, 0);
    }

    /** Appends all that is still in flight. */
    void finish() throws IOException {
        while (!pending.isEmpty()) {
            appendOldest();
        }
    }

    private static @Nullable InputStream openIfPack(Path file) throws IOException {
        try (InputStream head = Files.newInputStream(file)) {
            return ZipPack.hasSignature(head.readNBytes(ZipPack.SIGNATURE_BYTES)) ? Files.newInputStream(file) : null;
        }
    }

    private void submit(InputId id, String name, Content content, long inputBytes, int bytes) throws IOException {
        if (!results.claim(id)) {
            listener.advanced(inputBytes);
            return;
        }
        pending.add(new Pending(workers.submit(() -> recorder.line(id, name, content)), inputBytes, bytes));
        heldBytes += bytes;
        while (!pending.isEmpty()
                && (pending.size() >= window
                        || heldBytes > WINDOW_BYTES
                        || pending.element().line().isDone())) {
            appendOldest();
        }
    }

    private void appendOldest() throws IOException {
        Pending oldest = pending.remove();
        Line line = await(oldest.line());
        heldBytes -= oldest.heldBytes();
        results.append(line.json().toByteArray(), line.category());
        for (String note : line.notes()) {
            listener.noted(note);
        }
        listener.advanced(oldest.inputBytes());
    }

    private static Line await(Future<Line> line) throws IOException {
        try {
            return line.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the batch was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof IOException failure) {
                throw failure;
            }
            if (e.getCause() instanceof OutOfMemoryError memory) {
                throw memory;
            }
            throw new IllegalStateException(e.getCause());
        }
    }

    /** Waits for the workers, so that none writes to the folder after its lock is gone. */
    @Override
    public void close() {
        pending.forEach(waiting -> waiting.line().cancel(false));
        workers.shutdown();
        try {
            workers.awaitTermination(1, TimeUnit.HOURS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
