package io.stormbridge.parity;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.parity.internal.compare.ComparisonWorkers;
import io.stormbridge.parity.internal.compare.FaultAttribution;
import io.stormbridge.parity.internal.compare.FileSearch;
import io.stormbridge.parity.internal.fault.RawArchive;
import io.stormbridge.parity.internal.fault.UnwrittenMemoryProbe;
import io.stormbridge.parity.internal.worker.ArchiveInput;
import io.stormbridge.parity.internal.worker.PerEngine;
import io.stormbridge.parity.internal.worker.StormLibDescription;
import io.stormbridge.parity.internal.worker.Worker;
import io.stormbridge.parity.internal.worker.WorkerLaunch;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * Reads archives with the Java engine and with StormLib, and reports where they differ. Each engine runs in a worker
 * process that is reused between archives, so a crash or a hang is reported as a difference and does not affect the
 * caller. Threads may share an instance; it compares one archive at a time.
 *
 * <pre>{@code
 * try (Parity parity = Parity.start()) {
 *     parity.compare(path).unexplained().forEach(System.out::println);
 * }
 * }</pre>
 */
public final class Parity implements Closeable {
    /** How long an engine has for one step, such as opening an archive or reading an entry, unless told otherwise. */
    public static final Duration DEFAULT_TIME_LIMIT = Duration.ofSeconds(30);

    /** Takes each file's result as soon as it is known. */
    @FunctionalInterface
    public interface Progress {
        /** Takes one result. A failure ends the run. */
        void accept(ArchiveResult result) throws IOException;
    }

    private final ComparisonWorkers workers;
    private final MpqOptions options;
    private boolean closed;

    private Parity(ComparisonWorkers workers, MpqOptions options) {
        this.workers = workers;
        this.options = options;
    }

    /** Starts the workers with the default options and time limit. */
    public static Parity start() throws IOException {
        return start(MpqOptions.defaults(), DEFAULT_TIME_LIMIT);
    }

    /**
     * Starts the workers.
     *
     * @param options the kind, names and limits that both engines open archives with; its engine and label are ignored
     * @param timeLimit how long an engine has for one step
     * @throws MpqException with the reason {@code ENGINE_UNAVAILABLE} when StormLib cannot be loaded
     */
    public static Parity start(MpqOptions options, Duration timeLimit) throws IOException {
        return start(new PerEngine<>("java", "stormlib"), Map.of(), options, timeLimit);
    }

    /** Starts the named engines, with more system properties for their workers. */
    static Parity start(
            PerEngine<String> engines, Map<String, String> properties, MpqOptions options, Duration timeLimit)
            throws IOException {
        return start(engines, properties, Map.of(), options, timeLimit);
    }

    /** The same, with more variables in their environment. */
    static Parity start(
            PerEngine<String> engines,
            Map<String, String> properties,
            Map<String, String> variables,
            MpqOptions options,
            Duration timeLimit)
            throws IOException {
        if (engines.agree()) {
            throw new IllegalArgumentException("an engine cannot be compared with itself");
        }
        PerEngine<Worker> workers = engines.map(engine ->
                new Worker(new WorkerLaunch(engine, options.maxEntryBytes(), properties, variables), timeLimit));
        Function<Map<String, String>, Worker> stormlibWith = environment -> new Worker(
                new WorkerLaunch(engines.stormlib(), options.maxEntryBytes(), properties, environment), timeLimit);
        return new Parity(
                new ComparisonWorkers(
                        workers,
                        stormlibWith.apply(WorkerLaunch.memoryFilledWith(0)),
                        new UnwrittenMemoryProbe(stormlibWith),
                        StormLibDescription.parse(workers.stormlib().start())),
                options);
    }

    /** Returns the StormLib that the worker has loaded. */
    public StormLibBuild stormlib() {
        return workers.build();
    }

    /**
     * Compares a file. One that both engines refuse for the same reason has no difference.
     *
     * @throws MpqException with the reason {@code IO} when the file cannot be read at all
     */
    public ArchiveResult compare(Path file) throws IOException {
        return compare(ArchiveInput.of(file, options));
    }

    /** Compares an archive in memory. The label stands for its file name, whose extension can change how it is read. */
    public ArchiveResult compare(String label, byte[] archive) throws IOException {
        return compare(ArchiveInput.of(label, archive, options));
    }

    /** Compares files, and all files under folders, in order. A path that cannot be read is an error in the report. */
    public ParityReport compareAll(List<Path> paths, Progress progress) throws IOException {
        List<String> errors = new ArrayList<>();
        List<ArchiveResult> results = new ArrayList<>();
        for (Path file : FileSearch.under(paths, errors::add)) {
            try {
                ArchiveResult result = compare(file);
                results.add(result);
                progress.accept(result);
            } catch (MpqException e) {
                if (e.reason() != MpqException.Reason.IO) {
                    throw e;
                }
                errors.add(String.valueOf(e.getMessage()));
            }
        }
        return new ParityReport(stormlib(), results, errors);
    }

    private synchronized ArchiveResult compare(ArchiveInput input) throws IOException {
        if (closed) {
            throw new IllegalStateException("the harness is closed");
        }
        // A file that cannot be read is refused here, before any worker is asked.
        RawArchive.of(input).close();
        try {
            return FaultAttribution.compare(workers, input);
        } catch (IOException | RuntimeException | Error e) {
            // An answer may still be in a pipe, where the next archive would take it for its own.
            workers.close();
            throw e;
        }
    }

    /** Stops the workers, after the comparison under way; interrupt its thread to end that at its next step. */
    @Override
    public synchronized void close() {
        closed = true;
        workers.close();
    }
}
