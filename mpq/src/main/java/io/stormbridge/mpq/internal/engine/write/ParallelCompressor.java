package io.stormbridge.mpq.internal.engine.write;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Compresses new entries on several threads, and hands the results to {@link BlockWriter} in their original order. It
 * cuts large entries into several jobs and gathers small entries into one, so that all jobs are about the same size.
 * Only a few jobs are in memory at a time.
 */
final class ParallelCompressor implements AutoCloseable {
    private static final int JOB_BYTES = 128 << 10;
    private static final int JOB_PIECES = 256;
    private static final int JOBS_PER_THREAD = 4;
    private static final long MAX_WAITING_BYTES = 32 << 20;

    private final EditPlan plan;
    private final WriteLayout frame;
    private final BlockWriter writer;
    private final SectorCompression readable;
    private final Deque<Future<List<SectorBatch>>> jobs = new ArrayDeque<>();
    private List<SectorBatch> gathered = new ArrayList<>();
    private long gatheredBytes;
    private long waitingBytes;
    private @Nullable ExecutorService pool;

    ParallelCompressor(EditPlan plan, WriteLayout frame, BlockWriter writer) {
        this.plan = plan;
        this.frame = frame;
        this.writer = writer;
        readable = frame.version() == 1 ? SectorCompression.V1 : SectorCompression.V2;
    }

    void add(EntryAddition addition) throws IOException {
        long size = addition.content().size();
        boolean whole = addition.has(MpqFlag.SINGLE_UNIT) && (addition.isPacked() || addition.has(MpqFlag.ENCRYPTED));
        long sectorSize = Math.max(1, whole ? size : Math.min(size, frame.sectorSize()));
        if (sectorSize > Math.max(JOB_BYTES, plan.options().maxEntryBytes())) {
            throw new MpqException(
                    Reason.LIMIT_EXCEEDED,
                    plan.label(),
                    addition.name() + " would be stored in a piece over the limit of "
                            + plan.options().maxEntryBytes() + " bytes");
        }
        long pieceBytes = Math.max(1, JOB_BYTES / sectorSize) * sectorSize;
        try (EntryContent.Reader reader = addition.content().open()) {
            long done = 0;
            do {
                byte[] plain = reader.next((int) Math.min(pieceBytes, size - done));
                int firstSector = (int) (done / sectorSize);
                done += plain.length;
                gather(new SectorBatch(addition, firstSector, done == size, plain, (int) sectorSize));
            } while (done < size);
        }
    }

    private void gather(SectorBatch piece) throws IOException {
        gathered.add(piece);
        gatheredBytes += piece.plain.length;
        waitingBytes += piece.plain.length;
        if (gatheredBytes >= JOB_BYTES || gathered.size() >= JOB_PIECES) {
            boolean shared = plan.threads() > 1;
            submit(shared);
            while (jobs.size() > (shared ? (long) JOBS_PER_THREAD * plan.threads() : 0)
                    || waitingBytes > MAX_WAITING_BYTES) {
                writeOldest();
            }
        }
    }

    /** Writes everything that was added. A small archive never starts a thread. */
    void drain() throws IOException {
        submit(/* shared= */ false);
        while (!jobs.isEmpty()) {
            writeOldest();
        }
    }

    private void submit(boolean shared) {
        List<SectorBatch> pieces = gathered;
        gathered = new ArrayList<>();
        gatheredBytes = 0;
        FutureTask<List<SectorBatch>> job =
                new FutureTask<>(() -> pieces.forEach(piece -> piece.pack(readable)), pieces);
        jobs.add(job);
        if (shared) {
            pool().execute(job);
        } else {
            job.run();
        }
    }

    private ExecutorService pool() {
        if (pool == null) {
            pool = Executors.newFixedThreadPool(plan.threads(), task -> {
                Thread thread = new Thread(task, "stormbridge-packer");
                thread.setDaemon(true);
                return thread;
            });
        }
        return pool;
    }

    private void writeOldest() throws IOException {
        List<SectorBatch> pieces;
        try {
            pieces = jobs.remove().get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("the commit was interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw new IllegalStateException("a codec failed", e.getCause());
        }
        for (SectorBatch piece : pieces) {
            writer.write(piece);
            waitingBytes -= piece.plain.length;
            plan.progress().advance(piece.plain.length);
        }
    }

    @Override
    public void close() {
        if (pool != null) {
            pool.shutdownNow();
        }
    }
}
