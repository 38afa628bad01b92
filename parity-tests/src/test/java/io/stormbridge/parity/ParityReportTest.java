package io.stormbridge.parity;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.parity.internal.report.HtmlReport;
import io.stormbridge.parity.internal.report.JsonReport;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ParityReportTest {
    private static final String NAME = "<script>\"%s&\u001B";
    private static final StormLibBuild BUILD = new StormLibBuild("9.22", "FFM", NAME);

    private static ArchiveResult archive(Optional<KnownFault> fault) {
        Difference difference =
                new Difference(NAME, Optional.of(NAME), "read.content", NAME, NAME, OptionalLong.of(4321), fault);
        return new ArchiveResult(NAME, true, 3, 0, 5000, Set.of("format:2", "codec:zlib"), List.of(difference));
    }

    private static ParityReport report(List<String> errors, ArchiveResult... archives) {
        return new ParityReport(BUILD, List.of(archives), errors);
    }

    @Test
    void aRunPassesOnlyWithFilesAllReadAndNothingUnexplained() {
        ArchiveResult explained = archive(Optional.of(KnownFault.MAP_FLAGS));

        assertThat(report(List.of(), explained).passed()).isTrue();
        assertThat(report(List.of(), explained, archive(Optional.empty())).passed())
                .isFalse();
        assertThat(report(List.of("gone"), explained).passed()).isFalse();
        assertThat(report(List.of()).passed()).isFalse();
        assertThat(report(List.of(), new ArchiveResult("notes.txt", false, 0, 0, 0, Set.of(), List.of()))
                        .passed())
                .isFalse();
    }

    private static Difference difference(String entry, String field) {
        return new Difference(
                "a.mpq", Optional.ofNullable(entry), field, "1", "2", OptionalLong.empty(), Optional.empty());
    }

    private static ArchiveResult archive(Difference... differences) {
        return new ArchiveResult("a.mpq", true, 3, 0, 5000, Set.of(), List.of(differences));
    }

    @Test
    void unexplainedDifferencesAreGroupedByWhatTheyDependOn() {
        Difference name = difference("a", "entry.name");
        Difference key = difference("a", "read");
        Difference listfile = difference("(listfile)", "read");
        Difference content = difference("b\\c", "read.content");
        Difference lookup = difference("B/C", "find");
        Difference header = difference(null, "info.sectorSize");

        assertThat(archive(name, key, listfile, content, lookup).findings())
                .containsExactly(new Finding(listfile, List.of(name, key)), new Finding(content, List.of(lookup)));
        assertThat(archive(header, name, content).findings())
                .containsExactly(new Finding(header, List.of(name, content)));
    }

    @Test
    void everyKindOfReportPutsConsequencesBeneathTheirCause() throws IOException {
        Difference name = difference("a", "entry.name");
        ArchiveResult archive = archive(name, name, name, name, difference("(listfile)", "read"));
        ParityReport report = report(List.of(), archive);

        assertThat(archive.findings()).singleElement().hasToString("""
                a.mpq: (listfile): read: java 1; stormlib 2
                  UNEXPLAINED
                  4 consequences in entry.name:
                    a: entry.name: java 1; stormlib 2
                    a: entry.name: java 1; stormlib 2
                    a: entry.name: java 1; stormlib 2
                    and 1 more""");
        JsonNode json = new ObjectMapper().readTree(JsonReport.of(report));
        assertThat(json.at("/archives/0/findings")).hasToString("[{\"cause\":4,\"consequences\":[0,1,2,3]}]");
        assertThat(json.at("/archives/0/differences")).hasSize(5);
        assertThat(json.at("/totals/unexplainedFindings").asInt()).isEqualTo(1);
        assertThat(new String(HtmlReport.of(report), UTF_8))
                .containsSubsequence(
                        "<td>(listfile)</td>", "<summary>4 consequences in entry.name</summary>", "<td>a</td>");
    }

    @Test
    void jsonCountsKnownFaultsApart() throws IOException {
        ArchiveResult explained = archive(Optional.of(KnownFault.MAP_FLAGS));
        JsonNode json = new ObjectMapper()
                .readTree(JsonReport.of(report(List.of(), explained, explained, archive(Optional.empty()))));

        assertThat(json.at("/totals/explained").asInt()).isEqualTo(2);
        assertThat(json.at("/totals/unexplained").asInt()).isEqualTo(1);
        assertThat(json.at("/archives/0/differences/0/knownFault").asText()).isEqualTo("map-flags");
        assertThat(json.at("/archives/2/differences/0/firstByte").asInt()).isEqualTo(4321);
    }

    @Test
    void thePageShowsNamesAsText() throws IOException {
        ParityReport report =
                report(List.of(NAME), archive(Optional.empty()), archive(Optional.of(KnownFault.MAP_FLAGS)));

        assertThat(new String(HtmlReport.of(report), UTF_8))
                .doesNotContain("<script", "\u001B")
                .contains("<td>&lt;script&gt;&quot;%s&amp;\\x1B</td>", "<td>4,321</td>", KnownFault.MAP_FLAGS.reason());
    }

    @Test
    void thePageCountsFeaturesByFormatAndShowsThoseNotMet() throws IOException {
        String page = new String(HtmlReport.of(report(List.of(), archive(Optional.empty()))), UTF_8);

        assertThat(page.replaceAll("<[^>]*>", " ").replaceAll("\\s+", " ")).contains("zlib – 1 – – bzip2 – – – –");
    }
}
