package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.harness.CostMeter;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * The entry point of {@code bin/bench}. It runs each chosen comparison in a JVM of its own, and prints the table of
 * results.
 */
@CommandLine.Command(
        name = "bin/bench",
        sortOptions = false,
        description = "Runs Stormbridge and its peers in turn on the same files, and prints the ratios as Markdown.",
        footer = "Exits with 1 if a row fails, as when the outputs differ. A missed target is only marked.")
public final class Bench implements Callable<Integer> {
    @Parameters(paramLabel = "ROW", description = "A row's name, or the start of several names. Default: all rows.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--list", description = "List the rows.")
    private boolean list;

    @Option(names = "--quick", description = "Warm up for half as long, and measure three short rounds.")
    private boolean quick;

    @Option(
            names = "--against",
            paramLabel = "COMMIT",
            description = "Build an earlier commit, and add the commit-* rows that compare this checkout with it.")
    String commitForTheScript = "";

    @Option(names = "--no-targets", description = "Leave out the targets and the skipped rows, as the manual does.")
    private boolean noTargets;

    @Option(names = "--cpu", description = "Compare CPU time, on a busy Linux machine.")
    private boolean cpuTime;

    @Option(names = "--generated", description = "Use generated files even if STORMBRIDGE_CORPUS is set.")
    private boolean generated;

    @Option(names = "--jvm", paramLabel = "OPTION", description = "An option for the measured JVM, such as a profiler.")
    private List<String> jvmOptions = new ArrayList<>();

    @Option(names = "--no-build", description = "Use the last build even if a source file has changed.")
    boolean readByTheScript;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new Bench()).execute(arguments));
    }

    @Override
    public Integer call() throws IOException {
        for (String name : names) {
            if (BenchmarkRows.all().stream().noneMatch(row -> chooses(name, row))) {
                System.err.println("bench: no row is named " + name + "; --list shows them");
                return CommandLine.ExitCode.USAGE;
            }
        }
        List<BenchmarkRow> rows = BenchmarkRows.all().stream()
                .filter(row -> names.isEmpty() || names.stream().anyMatch(name -> chooses(name, row)))
                .toList();
        if (list) {
            rows.forEach(row -> System.out.printf("%-28s %s, against %s%n", row.name(), row.work(), row.other()));
            return CommandLine.ExitCode.OK;
        }
        if (!Files.isDirectory(Path.of(corpus()))) {
            System.err.println("bench: STORMBRIDGE_CORPUS names " + corpus() + ", which is not a folder");
            return CommandLine.ExitCode.USAGE;
        }
        ResultTable table = new ResultTable(!noTargets);
        System.out.println(table.head(!corpus().isEmpty(), cpuTime, rounds()));
        int status = CommandLine.ExitCode.OK;
        for (BenchmarkRow row : rows) {
            Optional<String> lack = row.needs().stream()
                    .sorted()
                    .flatMap(need -> need.lack(cpuTime).stream())
                    .findFirst();
            try {
                if (lack.isEmpty()) {
                    System.out.println(table.line(row, measure(row)));
                } else if (noTargets) {
                    System.err.println("bench: skipped " + row.name() + ": " + lack.get());
                } else {
                    System.out.println(table.unmeasured(row, "skipped: " + lack.get()));
                }
            } catch (RunnerException e) {
                System.out.println(table.unmeasured(row, "**failed**: " + cause(e)));
                status = CommandLine.ExitCode.SOFTWARE;
            }
        }
        return status;
    }

    /** A whole name chooses that row alone. */
    private static boolean chooses(String name, BenchmarkRow row) {
        boolean whole =
                BenchmarkRows.all().stream().anyMatch(other -> other.name().equals(name));
        return whole ? row.name().equals(name) : row.name().startsWith(name);
    }

    private String corpus() {
        return generated ? "" : System.getenv().getOrDefault("STORMBRIDGE_CORPUS", "");
    }

    private int rounds() {
        return quick ? 3 : 5;
    }

    private double[] measure(BenchmarkRow row) throws RunnerException {
        boolean timed = row.unit() == BenchmarkRow.Unit.TIME;
        List<String> options = new ArrayList<>(List.of(
                "-Xms1g",
                "-Xmx1g",
                "-XX:+UseSerialGC",
                "-XX:+AlwaysPreTouch",
                row.cache().jvmOption(),
                "-D" + BenchmarkInputs.CORPUS_PROPERTY + "=" + corpus(),
                "-D" + CostMeter.CPU_PROPERTY + "=" + cpuTime));
        if (row.needs().contains(Prerequisite.NO_NATIVE_CODE)) {
            options.add("-Dstormbridge.native=off");
        }
        options.addAll(jvmOptions);
        Options run = new OptionsBuilder()
                .include(InterleavedBenchmark.class.getName())
                .param("row", row.name())
                .param("warmUpMillis", quick || !timed ? "1000" : "2000")
                .forks(1)
                .jvmArgsAppend(options.toArray(String[]::new))
                .warmupIterations(0)
                .measurementIterations(timed ? 2 * rounds() : 2)
                .measurementTime(TimeValue.milliseconds(!timed ? 1 : quick ? 150 : 250))
                .syncIterations(false)
                .shouldFailOnError(true)
                .output(BenchmarkInputs.BUILD.resolve(row.name() + ".log").toString())
                .build();
        return new Runner(run)
                .runSingle().getAggregatedResult().getIterationResults().stream()
                        .mapToDouble(turn -> Objects.requireNonNull(
                                        turn.getSecondaryResults().get("cost"))
                                .getScore())
                        .toArray();
    }

    /** JMH hands on what the measured JVM threw as a suppressed exception. */
    private static String cause(Throwable failure) {
        if (failure.getSuppressed().length > 0) {
            return cause(failure.getSuppressed()[0]);
        }
        return failure.getCause() == null ? failure.toString() : cause(failure.getCause());
    }
}
