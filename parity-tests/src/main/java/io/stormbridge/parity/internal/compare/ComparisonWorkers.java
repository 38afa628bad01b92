package io.stormbridge.parity.internal.compare;

import io.stormbridge.parity.StormLibBuild;
import io.stormbridge.parity.internal.fault.UnwrittenMemoryProbe;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.Worker;
import java.io.Closeable;

/**
 * The worker processes that compare archives, and the build of StormLib that they run. Each process starts when it is
 * first needed, so most runs start only the two engines.
 *
 * @param zeroed a second StormLib, whose memory starts as zeros
 */
public record ComparisonWorkers(
        PerEngine<Worker> engines, Worker zeroed, UnwrittenMemoryProbe probe, StormLibBuild build)
        implements Closeable {
    /** Returns the same workers, with the zeroed StormLib in place of the ordinary one. */
    ComparisonWorkers withZeroedMemory() {
        return new ComparisonWorkers(new PerEngine<>(engines.java(), zeroed), zeroed, probe, build);
    }

    /** Stops the processes. The next request starts them again. */
    @Override
    public void close() {
        engines.java().close();
        engines.stormlib().close();
        zeroed.close();
        probe.close();
    }
}
