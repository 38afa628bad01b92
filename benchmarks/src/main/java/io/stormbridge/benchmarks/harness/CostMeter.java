package io.stormbridge.benchmarks.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.LongSupplier;

/** Reads the counters that costs are measured with: elapsed time, CPU time and allocated bytes. */
public final class CostMeter {
    public static final String CPU_PROPERTY = "bench.cpu";

    private static final boolean CPU = Boolean.getBoolean(CPU_PROPERTY);
    private static final com.sun.management.ThreadMXBean THREADS =
            (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final long NANOS_PER_TICK = 10_000_000;
    /** Where cutime stands in /proc/self/stat, counted from the field after the program's name. */
    private static final int CHILDREN_FIELD = 13;

    private CostMeter() {}

    /** Reads nanoseconds for work on this thread. */
    public static long time() {
        return CPU ? THREADS.getCurrentThreadCpuTime() : System.nanoTime();
    }

    /** Reads nanoseconds for work that is done elsewhere, given the CPU time that has been used there. */
    public static LongSupplier timeOf(LongSupplier cpuTime) {
        return CPU ? cpuTime : System::nanoTime;
    }

    public static long allocatedBytes() {
        return THREADS.getCurrentThreadAllocatedBytes();
    }

    /** Reads the CPU time of the child processes that have ended. */
    public static long childrenCpuTime() {
        try {
            String stat = Files.readString(Path.of("/proc/self/stat"));
            String[] fields = stat.substring(stat.lastIndexOf(')') + 2).split(" ", -1);
            return NANOS_PER_TICK
                    * (Long.parseLong(fields[CHILDREN_FIELD]) + Long.parseLong(fields[CHILDREN_FIELD + 1]));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
