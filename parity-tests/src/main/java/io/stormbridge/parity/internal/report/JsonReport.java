package io.stormbridge.parity.internal.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.parity.ArchiveResult;
import io.stormbridge.parity.Difference;
import io.stormbridge.parity.Finding;
import io.stormbridge.parity.KnownFault;
import io.stormbridge.parity.ParityReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.function.Function;

/** Writes a {@link ParityReport} as JSON. */
public final class JsonReport {
    private static final int FORMAT_VERSION = 1;

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static byte[] of(ParityReport report) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (JsonGenerator json = new JsonFactory().createGenerator(out).useDefaultPrettyPrinter()) {
            new JsonReport(json).write(report);
        }
        out.write('\n');
        return out.toByteArray();
    }

    private void write(ParityReport report) throws IOException {
        json.writeStartObject();
        json.writeNumberField("formatVersion", FORMAT_VERSION);
        json.writeBooleanField("passed", report.passed());
        json.writeObjectFieldStart("stormlib");
        json.writeStringField("version", report.stormlib().version());
        json.writeStringField("binding", report.stormlib().binding());
        json.writeStringField("source", report.stormlib().source());
        json.writeEndObject();
        writeTotals(report);
        writeKnownFaults(ReportTotals.explained(report));
        json.writeObjectFieldStart("features");
        for (Map.Entry<String, Integer> feature : ReportTotals.features(report).entrySet()) {
            json.writeNumberField(feature.getKey(), feature.getValue());
        }
        json.writeEndObject();
        writeStrings("errors", report.errors());
        json.writeArrayFieldStart("archives");
        for (ArchiveResult archive : report.archives()) {
            write(archive);
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private void writeTotals(ParityReport report) throws IOException {
        int unexplained = report.unexplained().size();
        json.writeObjectFieldStart("totals");
        json.writeNumberField("files", report.archives().size());
        json.writeNumberField("opened", ReportTotals.opened(report));
        json.writeNumberField("entries", ReportTotals.total(report, ArchiveResult::entries));
        json.writeNumberField("unreadable", ReportTotals.total(report, ArchiveResult::unreadable));
        json.writeNumberField("bytes", ReportTotals.total(report, ArchiveResult::bytes));
        json.writeNumberField(
                "explained",
                ReportTotals.total(report, archive -> archive.differences().size()) - unexplained);
        json.writeNumberField("unexplained", unexplained);
        List<Finding> findings = ReportTotals.findings(report);
        json.writeNumberField("findings", findings.size());
        json.writeNumberField("unexplainedFindings", ReportTotals.unexplained(findings));
        json.writeEndObject();
    }

    private void writeKnownFaults(Map<KnownFault, Integer> counts) throws IOException {
        json.writeArrayFieldStart("knownFaults");
        for (KnownFault fault : KnownFault.values()) {
            json.writeStartObject();
            json.writeStringField("id", fault.id());
            writeStrings("versions", fault.versions());
            json.writeStringField("reason", fault.reason());
            json.writeNumberField("count", counts.getOrDefault(fault, 0));
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(ArchiveResult archive) throws IOException {
        json.writeStartObject();
        json.writeStringField("file", archive.file());
        json.writeBooleanField("opened", archive.opened());
        json.writeNumberField("entries", archive.entries());
        json.writeNumberField("unreadable", archive.unreadable());
        json.writeNumberField("bytes", archive.bytes());
        writeStrings("features", new TreeSet<>(archive.features()));
        json.writeArrayFieldStart("differences");
        for (Difference difference : archive.differences()) {
            write(difference);
        }
        json.writeEndArray();
        writeFindings(archive);
        json.writeEndObject();
    }

    /** A finding refers to differences by their positions in the archive's list, counted from 0. */
    private void writeFindings(ArchiveResult archive) throws IOException {
        // Equal differences can occur twice, as when two rows have the same name, so each takes the next position.
        Map<Difference, Queue<Integer>> positions = new HashMap<>();
        for (int i = 0; i < archive.differences().size(); i++) {
            positions
                    .computeIfAbsent(archive.differences().get(i), unused -> new ArrayDeque<>(1))
                    .add(i);
        }
        Function<Difference, Integer> position =
                difference -> Objects.requireNonNull(positions.get(difference)).remove();
        json.writeArrayFieldStart("findings");
        for (Finding finding : archive.findings()) {
            json.writeStartObject();
            if (finding.knownFault().isPresent()) {
                json.writeStringField("knownFault", finding.knownFault().get().id());
            }
            json.writeNumberField("cause", position.apply(finding.cause()));
            json.writeArrayFieldStart("consequences");
            for (Difference consequence : finding.consequences()) {
                json.writeNumber(position.apply(consequence));
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private void write(Difference difference) throws IOException {
        json.writeStartObject();
        json.writeStringField("archive", difference.archive());
        if (difference.entry().isPresent()) {
            json.writeStringField(
                    "entry", SafeMessages.printable(difference.entry().get()));
        }
        json.writeStringField("field", difference.field());
        if (difference.firstByte().isPresent()) {
            json.writeNumberField("firstByte", difference.firstByte().getAsLong());
        }
        json.writeStringField("java", SafeMessages.printable(difference.java()));
        json.writeStringField("stormlib", SafeMessages.printable(difference.stormlib()));
        if (difference.knownFault().isPresent()) {
            json.writeStringField("knownFault", difference.knownFault().get().id());
        }
        json.writeEndObject();
    }

    private void writeStrings(String field, Collection<String> strings) throws IOException {
        json.writeArrayFieldStart(field);
        for (String string : strings) {
            json.writeString(string);
        }
        json.writeEndArray();
    }
}
