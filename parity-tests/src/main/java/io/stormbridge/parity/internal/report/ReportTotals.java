package io.stormbridge.parity.internal.report;

import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Finding;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.ParityReport;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToLongFunction;

/** Adds up the results of all files, for the summary and for the JSON and HTML reports. */
public final class ReportTotals {
    private ReportTotals() {}

    /** Returns how many differences each known fault explained. */
    public static Map<KnownFault, Integer> explained(ParityReport report) {
        Map<KnownFault, Integer> counts = new EnumMap<>(KnownFault.class);
        for (ArchiveResult archive : report.archives()) {
            archive.differences().forEach(d -> d.knownFault().ifPresent(fault -> counts.merge(fault, 1, Integer::sum)));
        }
        return counts;
    }

    /** Returns the findings of all files. */
    public static List<Finding> findings(ParityReport report) {
        return report.archives().stream()
                .flatMap(archive -> archive.findings().stream())
                .toList();
    }

    /** Returns how many of these findings no known fault explains. */
    public static long unexplained(List<Finding> findings) {
        return findings.stream()
                .filter(finding -> finding.knownFault().isEmpty())
                .count();
    }

    /** Returns how many files exercised each feature, by name. */
    public static Map<String, Integer> features(ParityReport report) {
        Map<String, Integer> counts = new TreeMap<>();
        report.archives()
                .forEach(archive -> archive.features().forEach(feature -> counts.merge(feature, 1, Integer::sum)));
        return counts;
    }

    /** Returns how many files both engines opened. */
    public static long opened(ParityReport report) {
        return report.archives().stream().filter(ArchiveResult::opened).count();
    }

    /** Returns the sum of one figure over all files. */
    public static long total(ParityReport report, ToLongFunction<ArchiveResult> figure) {
        return report.archives().stream().mapToLong(figure).sum();
    }
}
