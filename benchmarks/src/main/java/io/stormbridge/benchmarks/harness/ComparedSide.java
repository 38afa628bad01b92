package io.stormbridge.benchmarks.harness;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;

/**
 * The work of one side of a comparison. A job's cost is how far the meter advances while the job runs, and the side's
 * cost is the geometric mean over its jobs.
 *
 * @param jobs the pieces of work, each of which is measured separately
 * @param items how many files or calls one job handles
 * @param meter a running count of nanoseconds or bytes
 * @param warmsUp whether the work gets faster while a JIT compiler goes over it
 */
public record ComparedSide(List<Callable<?>> jobs, int items, LongSupplier meter, boolean warmsUp) {
    public ComparedSide(List<Callable<?>> jobs, int items, LongSupplier meter) {
        this(jobs, items, meter, true);
    }

    /** Handles one file, and returns a number that depends on the outcome. */
    public interface Work<T> {
        long on(T file) throws Exception;
    }

    /** Returns work that is timed on this thread. */
    public static ComparedSide timed(int items, Callable<?> job) {
        return new ComparedSide(List.of(job), items, CostMeter::time);
    }

    /** Returns one timed job that goes through all the files. */
    public static <T> ComparedSide each(List<T> files, Work<T> work) {
        return timed(files.size(), () -> {
            long sum = 0;
            for (T file : files) {
                sum += work.on(file);
            }
            return sum;
        });
    }

    public ComparedSide readFrom(LongSupplier otherMeter) {
        return new ComparedSide(jobs, items, otherMeter, warmsUp);
    }

    /** Marks work that needs next to no warm-up, because it runs in native code or in a new process each time. */
    public ComparedSide precompiled() {
        return new ComparedSide(jobs, items, meter, false);
    }

    /** Returns work whose cost is the number of bytes that it reports. */
    public static ComparedSide sized(int items, Callable<Long> job) {
        AtomicLong total = new AtomicLong();
        return new ComparedSide(List.of(() -> total.addAndGet(job.call())), items, total::get, false);
    }
}
