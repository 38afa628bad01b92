package io.stormbridge.parity.internal.fault;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.ContentBytes;
import io.stormbridge.parity.internal.worker.EngineRequest;
import io.stormbridge.parity.internal.worker.Worker;
import io.stormbridge.parity.internal.worker.WorkerLaunch;
import java.io.Closeable;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds out whether StormLib returns memory that it never wrote as part of an entry. Two more StormLib workers read the
 * entry, and glibc fills the new memory of each with a different byte. A byte that comes from the file is the same in
 * both results, and a byte that StormLib left alone is not. This needs no decoder, so it serves every codec.
 */
public final class UnwrittenMemoryProbe implements Closeable {
    private final List<Worker> workers;

    /** Prepares the two workers, which start only when an entry is probed. */
    public UnwrittenMemoryProbe(Function<Map<String, String>, Worker> workerWithEnvironment) {
        workers = Stream.of(0x5A, 0xA5)
                .map(WorkerLaunch::memoryFilledWith)
                .map(workerWithEnvironment)
                .toList();
    }

    /** Tells whether the entry's last byte depends on what the memory held before. */
    boolean leavesEndUnwritten(ArchiveInput input, MpqEntry entry) throws IOException {
        Set<Byte> lastBytes = new HashSet<>();
        for (Worker worker : workers) {
            if (worker.ask(EngineRequest.OPEN, input).await().failure() == null) {
                byte[] content = ContentBytes.of(
                                worker.ask(EngineRequest.READ, entry).await())
                        .array();
                if (content.length > 0) {
                    lastBytes.add(content[content.length - 1]);
                }
            }
            worker.ask(EngineRequest.CLOSE, EngineRequest.NOTHING).await();
        }
        return lastBytes.size() == workers.size();
    }

    @Override
    public void close() {
        workers.forEach(Worker::close);
    }
}
