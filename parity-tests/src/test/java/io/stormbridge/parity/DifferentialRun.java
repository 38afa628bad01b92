package io.stormbridge.parity;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.parity.internal.fault.Mismatch;
import io.stormbridge.parity.internal.worker.EngineFailure;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Puts a range of {@link Specimens} through the harness, counts the outcomes, and keeps the files that differ. */
final class DifferentialRun {
    /** An honest specimen takes a millisecond; the rest is for a busy machine. */
    static final Duration TIME_LIMIT = Duration.ofSeconds(3);

    /** Spares the time that it takes to fill the gigabytes that a damaged size can claim. */
    static final MpqOptions OPTIONS = MpqOptions.defaults().withMaxEntryBytes(16 << 20);

    private static final int PROGRESS_EVERY = 1000;

    /** What became of an archive, from the worst to the best. */
    enum Outcome {
        JAVA_BROKE_DOWN,
        BYTES_DIFFER,
        STORMLIB_BROKE_DOWN,
        ONE_ENGINE_REFUSES,
        REASONS_DIFFER,
        PROPERTIES_DIFFER,
        EXPLAINED,
        EQUAL;

        static Outcome of(Difference difference) {
            if (EngineFailure.readsAsFatal(difference.java())) {
                return JAVA_BROKE_DOWN;
            } else if (difference.knownFault().isPresent()) {
                return EXPLAINED;
            } else if (difference.firstByte().isPresent()) {
                return BYTES_DIFFER;
            } else if (EngineFailure.readsAsFatal(difference.stormlib())) {
                return STORMLIB_BROKE_DOWN;
            } else if (difference.java().equals(Mismatch.OK)
                    || difference.stormlib().equals(Mismatch.OK)) {
                return ONE_ENGINE_REFUSES;
            }
            return difference.java().matches("[A-Z_]+: .*") ? REASONS_DIFFER : PROPERTIES_DIFFER;
        }
    }

    private final Path folder;
    private final PrintStream log;
    private final Specimens specimens = new Specimens();
    private final Map<String, Long> counts = new TreeMap<>();
    private final List<Difference> faults = new ArrayList<>();

    private int unexplained;

    DifferentialRun(Path folder, PrintStream log) throws IOException {
        this.folder = Files.createDirectories(folder);
        this.log = log;
    }

    /** Returns the worst difference of each archive in which bytes differ or the Java engine broke down. */
    List<Difference> run(Parity parity, int first, int count) throws IOException {
        log.println("Java engine against " + parity.stormlib());
        for (int done = 1; done <= count; done++) {
            Specimens.Specimen specimen = specimens.get(first + done - 1);
            record(specimen, parity.compare(specimen.label(), specimen.bytes()));
            if (done % PROGRESS_EVERY == 0 || done == count) {
                log.println(done + " archives: " + counts);
            }
        }
        return faults;
    }

    /** Returns how many archives had a difference that no known fault explains. */
    int unexplained() {
        return unexplained;
    }

    private void record(Specimens.Specimen specimen, ArchiveResult result) throws IOException {
        count("opened", result.opened() ? 1 : 0);
        count("entries", result.entries());
        count("unreadable", result.unreadable());
        count("bytes", result.bytes());
        result.differences().stream()
                .flatMap(difference -> difference.knownFault().stream())
                .distinct()
                .forEach(fault -> count(fault.id(), 1));
        Difference worst = result.differences().stream()
                .min((a, b) -> Outcome.of(a).compareTo(Outcome.of(b)))
                .orElse(null);
        Outcome outcome = worst == null ? Outcome.EQUAL : Outcome.of(worst);
        count(outcome.name(), 1);
        if (!result.unexplained().isEmpty()) {
            unexplained++;
            log.println(outcome + " " + worst);
            AtomicFile.write(folder.resolve(specimen.label()), specimen.bytes());
        }
        if (outcome == Outcome.JAVA_BROKE_DOWN || outcome == Outcome.BYTES_DIFFER) {
            faults.add(worst);
        }
    }

    private void count(String what, long more) {
        counts.merge(what, more, Long::sum);
    }
}
