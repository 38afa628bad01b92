package io.stormbridge.server.batch;

import io.stormbridge.content.internal.ContentKind;
import io.stormbridge.content.internal.ContentSniffer;
import io.stormbridge.report.Extraction;
import io.stormbridge.report.internal.pack.InputContent;
import io.stormbridge.report.internal.pack.PackEntry;
import io.stormbridge.report.internal.pack.PackReader;
import io.stormbridge.server.batch.InputProcessor.Line;
import io.stormbridge.server.batch.InputProcessor.Outcome;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Runs a batch's inputs on a pool of threads, and appends their records in the order of the inputs. It also opens
 * packs, such as zip files, and treats each file inside as an input.
 *
 * <p>Unfinished inputs wait in a queue. When the queue holds too many inputs or bytes, the pipeline waits for the
 * oldest before it takes another, which keeps its memory bounded.
 */
final class OrderedPipeline implements InputWalk.Visitor, AutoCloseable {
    /** Wide enough that the other threads have work while one is on a slow file. */
    private static final int WINDOW_PER_THREAD = 128;
    /** For the content of packs' entries; plain files are read by the workers. */
    private static final long WINDOW_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final InputProcessor recorder;
    private final ResultsJournal results;
    private final BatchListener listener;
    private final ExecutorService workers;
    private final int window;
    private final Deque<Pending> pending = new ArrayDeque<>();
    private long heldBytes;

    private record Pending(Future<Outcome> outcome, long inputBytes, int heldBytes) {}

    OrderedPipeline(InputProcessor recorder, ResultsJournal results, int threads, BatchListener listener) {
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
        ContentKind kind;
        SeekableByteChannel packFile;
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            kind = ContentSniffer.bySignature(ContentSniffer.head(channel));
            packFile = kind.isPack() ? Files.newByteChannel(file) : null;
        } catch (IOException e) {
            unreadable(file, id, e);
            return;
        }
        String name = file.toString();
        if (packFile == null) {
            submit(id, name, options -> Extraction.of(file, options.withLabel(name)), size, 0);
            return;
        }
        try (packFile;
                PackReader pack = new PackReader(packFile, kind, name, recorder.reading())) {
            long position = 0;
            for (PackEntry entry = pack.next(); entry != null; entry = pack.next()) {
                submit(idOf(id, entry), entry.name(), entry.content(), pack.position() - position, entry.size());
                position = pack.position();
            }
            listener.advanced(size - position);
        }
    }

    /**
     * Release 0.1.0 opened only zip packs, and gave any other pack one record. If the folder has such a record, it stands
     * for all the files in that pack, so this returns its id.
     */
    private InputId idOf(InputId pack, PackEntry entry) {
        InputId id = pack;
        for (long index : entry.place()) {
            id = id.entry(index);
            if (results.has(id)) {
                break;
            }
        }
        return id;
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

    private void submit(InputId id, String name, InputContent content, long inputBytes, int bytes) throws IOException {
        if (!results.claim(id)) {
            listener.advanced(inputBytes);
            return;
        }
        pending.add(new Pending(workers.submit(() -> recorder.process(id, name, content)), inputBytes, bytes));
        heldBytes += bytes;
        while (!pending.isEmpty()
                && (pending.size() >= window
                        || heldBytes > WINDOW_BYTES
                        || pending.element().outcome().isDone())) {
            appendOldest();
        }
    }

    private void appendOldest() throws IOException {
        Pending oldest = pending.remove();
        Outcome outcome = await(oldest.outcome());
        heldBytes -= oldest.heldBytes();
        if (outcome instanceof InputProcessor.Skip skip) {
            listener.skipped(skip.reason());
        } else if (outcome instanceof Line line) {
            results.append(line.json().toByteArray(), line.category());
            line.gameKey().ifPresent(results.games()::add);
            for (String note : line.notes()) {
                listener.noted(note);
            }
        }
        listener.advanced(oldest.inputBytes());
    }

    private static Outcome await(Future<Outcome> outcome) throws IOException {
        try {
            return outcome.get();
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
        pending.forEach(waiting -> waiting.outcome().cancel(false));
        workers.shutdown();
        try {
            workers.awaitTermination(1, TimeUnit.HOURS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
