package io.stormbridge.benchmarks;

import io.stormbridge.bindings.NativeStatus;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Formats the results as a Markdown table, under a line that describes the machine. */
final class ResultTable {
    private final boolean targets;

    ResultTable(boolean targets) {
        this.targets = targets;
    }

    String head(boolean corpus, boolean cpuTime, int rounds) throws IOException {
        String libraries = NativeStatus.all().stream()
                .filter(NativeStatus::loaded)
                .map(status -> status.library() + " " + status.version().orElse("of unknown version"))
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "%s, %d cores, %s %s; JDK %s; %s. %s, %s, median and range of %d rounds; load %.1f at the start.%n%n"
                        + "| Benchmark | Work | Cache | Stormbridge | Compared with | Its cost | Ratio |%s%n"
                        + "|---|---|---|--:|---|--:|---|%s",
                processor(),
                Runtime.getRuntime().availableProcessors(),
                System.getProperty("os.name"),
                System.getProperty("os.arch"),
                System.getProperty("java.version"),
                libraries.isEmpty() ? "no native library" : libraries,
                corpus ? "The corpus" : "Generated files",
                cpuTime ? "CPU time" : "elapsed time",
                rounds,
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage(),
                targets ? " Target |" : "",
                targets ? "---|" : "");
    }

    private static String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        return (Files.isReadable(info) ? Files.readAllLines(info) : List.<String>of())
                .stream()
                        .filter(line -> line.startsWith("model name"))
                        .map(line -> line.substring(line.indexOf(':') + 1).strip())
                        .findFirst()
                        .orElse("An unnamed processor");
    }

    /** Lays out a row from the costs of its turns: ours, theirs, ours, and so on. */
    String line(BenchmarkRow row, double[] turns) {
        int rounds = turns.length / 2;
        double[] ours =
                IntStream.range(0, rounds).mapToDouble(i -> turns[2 * i]).toArray();
        double[] theirs =
                IntStream.range(0, rounds).mapToDouble(i -> turns[2 * i + 1]).toArray();
        double[] ratios = IntStream.range(0, rounds)
                .mapToDouble(i -> row.target().ratio(ours[i], theirs[i]))
                .sorted()
                .toArray();
        double ratio = median(ratios);
        String sense =
                row.target().speed() ? "as fast" : row.unit() == BenchmarkRow.Unit.TIME ? "the time" : "the bytes";
        String range = rounds == 1 ? "" : " (" + digits(ratios[0]) + " to " + digits(ratios[rounds - 1]) + ")";
        return cells(
                row,
                amount(median(ours), row.unit()),
                amount(median(theirs), row.unit()),
                digits(ratio) + " × " + sense + range,
                row.target().verdict(ratio));
    }

    String unmeasured(BenchmarkRow row, String why) {
        return cells(row, "", "", why, "");
    }

    private String cells(BenchmarkRow row, String ours, String theirs, String ratio, String verdict) {
        String cache = row.cache().name().toLowerCase(Locale.ROOT);
        String cells = String.join(" | ", "`" + row.name() + "`", row.work(), cache, ours, row.other(), theirs, ratio);
        return "| " + cells + (targets ? " | " + verdict : "") + " |";
    }

    private static double median(double[] values) {
        return Arrays.stream(values).sorted().toArray()[values.length / 2];
    }

    private static String amount(double value, BenchmarkRow.Unit unit) {
        List<String> names =
                unit == BenchmarkRow.Unit.TIME ? List.of("ns", "µs", "ms", "s") : List.of("B", "kB", "MB", "GB");
        int step = (int) Math.max(0, Math.min(names.size() - 1, Math.log10(value) / 3));
        return digits(value / Math.pow(1000, step)) + " " + names.get(step);
    }

    private static String digits(double value) {
        return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%.0f", value);
    }
}
