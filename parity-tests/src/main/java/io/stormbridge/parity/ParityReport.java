package io.stormbridge.parity;

import io.stormbridge.internal.AtomicFile;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.parity.internal.compare.ExercisedFeatures;
import io.stormbridge.parity.internal.report.HtmlReport;
import io.stormbridge.parity.internal.report.JsonReport;
import io.stormbridge.parity.internal.report.ReportTotals;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * The result of comparing the two engines on many files. It can be written as a text summary, as JSON or as an HTML
 * page.
 *
 * @param stormlib the StormLib that ran
 * @param archives a result for each file that could be read
 * @param errors one line for each path that could not
 */
public record ParityReport(StormLibBuild stormlib, List<ArchiveResult> archives, List<String> errors) {
    /** Copies the lists. */
    public ParityReport {
        archives = List.copyOf(archives);
        errors = List.copyOf(errors);
    }

    /** Tells whether an archive was compared, all paths could be read, and no difference is unexplained. */
    public boolean passed() {
        return ReportTotals.opened(this) > 0
                && errors.isEmpty()
                && unexplained().isEmpty();
    }

    /** Returns the differences that no known fault of StormLib explains. */
    public List<Difference> unexplained() {
        return archives.stream().flatMap(a -> a.unexplained().stream()).toList();
    }

    /** Returns the totals as lines of text. */
    public List<String> summary() {
        List<String> lines = new ArrayList<>();
        lines.add(SafeMessages.printable("Java engine against " + stormlib));
        lines.add("files: %s, of which both engines opened %s".formatted(archives.size(), ReportTotals.opened(this)));
        lines.add("entries: %s with %s bytes, of which neither engine could read %s"
                .formatted(
                        ReportTotals.total(this, ArchiveResult::entries),
                        ReportTotals.total(this, ArchiveResult::bytes),
                        ReportTotals.total(this, ArchiveResult::unreadable)));
        ReportTotals.features(this).entrySet().stream()
                .collect(Collectors.groupingBy(
                        feature ->
                                feature.getKey().substring(0, feature.getKey().indexOf(':')),
                        TreeMap::new,
                        Collectors.mapping(ParityReport::withCount, Collectors.joining(", "))))
                .forEach((group, features) -> lines.add("files by " + group + ": " + features));
        ReportTotals.explained(this)
                .forEach((fault, count) -> lines.add("explained by %s (StormLib %s): %s. %s"
                        .formatted(fault.id(), String.join(", ", fault.versions()), count, fault.reason())));
        List<Finding> findings = ReportTotals.findings(this);
        lines.add(
                "findings: %s, of which %s unexplained".formatted(findings.size(), ReportTotals.unexplained(findings)));
        lines.add("unexplained differences: " + unexplained().size());
        if (!errors.isEmpty()) {
            lines.add("paths that could not be read: " + errors.size());
        }
        if (archives.isEmpty()) {
            lines.add("no file was found, so nothing was compared");
        } else if (ReportTotals.opened(this) == 0) {
            lines.add("no file opened in both engines, so no archive was compared");
        }
        lines.add(passed() ? "PASSED" : "FAILED");
        return lines;
    }

    /** Writes the whole report as JSON. The file is replaced in one step. */
    public void writeJson(Path file) throws IOException {
        write(file, JsonReport.of(this));
    }

    /** Writes the report as one page that loads nothing else. The file is replaced in one step. */
    public void writeHtml(Path file) throws IOException {
        write(file, HtmlReport.of(this));
    }

    private static void write(Path file, byte[] content) throws MpqException {
        try {
            AtomicFile.write(file, content);
        } catch (IOException e) {
            throw new MpqException(MpqException.Reason.IO, file.toString(), SafeMessages.cause(e), e);
        }
    }

    private static String withCount(Map.Entry<String, Integer> feature) {
        return ExercisedFeatures.shortName(feature.getKey()) + " (" + feature.getValue() + ")";
    }
}
