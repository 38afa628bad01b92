package io.stormbridge.parity.internal.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.Finding;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.ParityReport;
import io.stormbridge.parity.internal.compare.ExercisedFeatures;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * Writes a {@link ParityReport} as one self-contained HTML page. The verdict and the unexplained findings come
 * first.
 */
public final class HtmlReport {
    private final ParityReport report;
    private final List<Finding> findings;
    private final HtmlBuilder html = new HtmlBuilder();

    private HtmlReport(ParityReport report) {
        this.report = report;
        this.findings = ReportTotals.findings(report);
    }

    public static byte[] of(ParityReport report) throws IOException {
        return new HtmlReport(report).page().getBytes(UTF_8);
    }

    private String page() throws IOException {
        html.add("""
                <!doctype html>
                <html lang="en">
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>MPQ parity: %s</title>""", report.passed() ? "passed" : "failed");
        try (InputStream style = Objects.requireNonNull(HtmlReport.class.getResourceAsStream("report.css"))) {
            html.add("<style>").add(new String(style.readAllBytes(), UTF_8)).add("</style><main>");
        }
        addVerdict();
        addProblems();
        addKnownFaults();
        addFeatures();
        addFiles();
        return html.add("</main></html>").toString();
    }

    private void addVerdict() {
        long unexplained = ReportTotals.unexplained(findings);
        html.add(
                "<h1>MPQ parity: <span class=\"%s\">%s</span></h1>",
                report.passed() ? "good" : "bad", report.passed() ? "passed" : "failed");
        html.add("<p>The Java engine against %s.</p><dl>", report.stormlib());
        addTotal("files", report.archives().size());
        addTotal("opened by both", ReportTotals.opened(report));
        addTotal("entries", ReportTotals.total(report, ArchiveResult::entries));
        addTotal("entries both refused", ReportTotals.total(report, ArchiveResult::unreadable));
        addTotal("bytes compared", ReportTotals.total(report, ArchiveResult::bytes));
        addTotal("explained findings", findings.size() - unexplained);
        addTotal("unexplained findings", unexplained);
        html.add("</dl>");
    }

    private void addTotal(String name, long figure) {
        html.add("<div><dt>%s</dt><dd>%s</dd></div>", name, figure);
    }

    private void addProblems() {
        if (report.archives().isEmpty()) {
            html.add("<p class=\"bad\">No file was found, so nothing was compared.</p>");
        } else if (ReportTotals.opened(report) == 0) {
            html.add("<p class=\"bad\">No file opened in both engines, so no archive was compared.</p>");
        }
        if (!report.errors().isEmpty()) {
            html.add("<h2>Paths that could not be read</h2><ul>");
            report.errors().forEach(error -> html.add("<li>%s</li>", error));
            html.add("</ul>");
        }
        if (!report.unexplained().isEmpty()) {
            html.add("<h2>Unexplained findings</h2>");
            html.add("<p>Each finding shows the likely root cause, and beneath it the differences that follow.</p>");
            addFindings(Optional.empty());
        }
    }

    private void addFeatures() {
        html.add("""
                <h2>What the files exercised</h2>
                <p>The number of files with each feature, by format. An entry counts once both engines have read it to
                its end. A row of dashes is a part of the format that this run says nothing about.</p>
                <div class="groups">""");
        for (ExercisedFeatures.Group group : ExercisedFeatures.GROUPS) {
            html.add("<table class=\"matrix\"><thead><tr><th>%s</th>", group.title());
            ExercisedFeatures.FORMATS.forEach(
                    format -> html.add("<th scope=\"col\">v%s</th>", ExercisedFeatures.shortName(format)));
            html.add("</tr></thead><tbody>");
            group.names().forEach(this::addFeature);
            html.add("</tbody></table>");
        }
        html.add("</div>");
    }

    private void addFeature(String feature) {
        html.add("<tr><th scope=\"row\">%s</th>", ExercisedFeatures.shortName(feature));
        for (String format : ExercisedFeatures.FORMATS) {
            long files = report.archives().stream()
                    .filter(archive -> archive.features().containsAll(List.of(format, feature)))
                    .count();
            html.add("<td class=\"%s\">%s</td>", files > 0 ? "met" : "unmet", files > 0 ? files : "–");
        }
        html.add("</tr>");
    }

    private void addKnownFaults() {
        Map<KnownFault, Integer> counts = ReportTotals.explained(report);
        html.add("<h2>Findings that a known fault of StormLib explains</h2>");
        if (counts.isEmpty()) {
            html.add("<p>None.</p>");
        }
        counts.forEach((fault, count) -> {
            html.add(
                    "<h3>%s <small>StormLib %s · differences: %s</small></h3>",
                    fault.id(), String.join(", ", fault.versions()), count);
            html.add("<p>%s</p>", fault.reason());
            addFindings(Optional.of(fault));
        });
    }

    private void addFindings(Optional<KnownFault> fault) {
        findings.stream().filter(finding -> finding.knownFault().equals(fault)).forEach(this::addFinding);
    }

    private void addFinding(Finding finding) {
        html.add(
                "<article class=\"%s\"><h4>%s</h4>",
                finding.knownFault().isPresent() ? "explained" : "unexplained",
                finding.cause().archive());
        addDifferences(List.of(finding.cause()));
        if (!finding.consequences().isEmpty()) {
            html.add("<details><summary>%s</summary>", FindingText.summarizeConsequences(finding));
            addDifferences(finding.consequences());
            html.add("</details>");
        }
        html.add("</article>");
    }

    private void addDifferences(List<Difference> differences) {
        startTable("Entry", "Field", "First byte", "Java", "StormLib");
        differences.forEach(this::addDifference);
        html.add("</tbody></table></div>");
    }

    private void addDifference(Difference difference) {
        html.add(
                "<tr><td>%s</td><td><code>%s</code></td><td>%s</td><td>%s</td><td>%s</td></tr>",
                difference.entry().orElse("the archive"),
                difference.field(),
                difference.firstByte().isPresent() ? difference.firstByte().getAsLong() : "",
                difference.java(),
                difference.stormlib());
    }

    private void addFiles() {
        html.add(
                "<h2>Files</h2><details><summary>All %s</summary>",
                report.archives().size());
        startTable("File", "Result", "Entries", "Bytes");
        for (ArchiveResult archive : report.archives()) {
            html.add(
                    "<tr><td>%s</td><td class=\"%s\">%s</td><td>%s</td><td>%s</td></tr>",
                    archive.file(),
                    archive.unexplained().isEmpty() ? "" : "bad",
                    outcome(archive),
                    archive.entries(),
                    archive.bytes());
        }
        html.add("</tbody></table></div></details>");
    }

    private static String outcome(ArchiveResult archive) {
        if (!archive.differences().isEmpty()) {
            return archive.unexplained().isEmpty() ? "explained" : "differs";
        }
        return archive.opened() ? "same" : "refused by both";
    }

    private void startTable(String... columns) {
        html.add("<div class=\"wide\"><table><thead><tr>");
        for (String column : columns) {
            html.add("<th scope=\"col\">%s</th>", column);
        }
        html.add("</tr></thead><tbody>");
    }
}
