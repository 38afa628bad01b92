package io.stormbridge.mpq.internal.engine.storage;

import io.stormbridge.internal.RegularFileCheck;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.AsynchronousFileChannel;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Set;
import java.util.concurrent.AbstractExecutorService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * Reads an archive's bytes from a local file.
 *
 * <p>The two usual ways are unsafe here: interrupting one reader closes a {@code FileChannel} for all readers, and a
 * memory-mapped file faults if another process shortens it. An asynchronous channel has neither flaw, so this class
 * uses one, with an executor that runs each read on the calling thread.
 */
public final class FileStorage implements ArchiveStorage {
    private static final ExecutorService CALLING_THREAD = new CallingThread();
    private static final Set<StandardOpenOption> READ = Set.of(StandardOpenOption.READ);

    private final AsynchronousFileChannel channel;

    private FileStorage(AsynchronousFileChannel channel) {
        this.channel = channel;
    }

    public static ArchiveStorage open(Path file) throws IOException {
        RegularFileCheck.inspect(file);
        return file.getFileSystem().equals(FileSystems.getDefault())
                ? new FileStorage(AsynchronousFileChannel.open(file, READ, CALLING_THREAD))
                : new ChannelStorage(Files.newByteChannel(file), /* owned= */ true);
    }

    @Override
    public long size() throws IOException {
        return channel.size();
    }

    @Override
    public int read(ByteBuffer into, long position) throws IOException {
        Future<Integer> read = channel.read(into, position);
        boolean interrupted = false;
        try {
            while (true) {
                try {
                    return read.get();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }

    private static final class CallingThread extends AbstractExecutorService {
        @Override
        public void execute(Runnable task) {
            task.run();
        }

        @Override
        public void shutdown() {}

        @Override
        public List<Runnable> shutdownNow() {
            return List.of();
        }

        @Override
        public boolean isShutdown() {
            return false;
        }

        @Override
        public boolean isTerminated() {
            return false;
        }

        @Override
        public boolean awaitTermination(long timeout, TimeUnit unit) {
            return false;
        }
    }
}
