package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.text.CodePage;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.mpq.fixture.Corpus;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class MapReportCorpusTest {
    /** The expected fields that are about the peers or the pictures. */
    private static final Set<String> NOT_FACTS = Set.of(
            "file",
            "chkConfirmedBy",
            "stormLib",
            "error",
            "note",
            "reference",
            "referenceData",
            "terrainRgbSha256",
            "terrainRgbSha256Remastered",
            "usesRemasteredTiles");

    @TestFactory
    Stream<DynamicTest> everyMapGivesThePeersAnswers() {
        return Corpus.lines("maps/expected.jsonl").stream()
                .map(line -> dynamicTest(line.get("file").asText(), () -> check(line)));
    }

    private static void check(JsonNode line) throws BroodWarException {
        Path file = Corpus.path("maps").resolve(line.get("file").asText());
        JsonNode expected = line.has("withLocale0409") ? line.get("withLocale0409") : line;
        if (!expected.has("chkSha256")) {
            assertThatThrownBy(
                            () -> ReplayOrMap.read(file, ReadOptions.defaults()).map())
                    .isInstanceOf(BroodWarException.class)
                    .hasMessageStartingWith(file.toString());
            return;
        }
        JsonNode actual = new ObjectMapper()
                .valueToTree(MapReport.of(
                        ReplayOrMap.read(file, ReadOptions.defaults()).map()));
        withoutWesternFallback(expected, actual.get("encoding").asText()).properties().stream()
                .filter(field -> !NOT_FACTS.contains(field.getKey()))
                .forEach(field -> assertThat((Object) actual.get(field.getKey()))
                        .as("%s of %s", field.getKey(), file)
                        .isEqualTo(field.getValue()));
        assertThat(FileKind.of(file, ReadOptions.defaults()))
                .isEqualTo(file.toString().endsWith(".chk") ? FileKind.CHK : FileKind.MAP);
    }

    /**
     * bw-chk knows no Chinese, and takes Korean symbols for Western text, so it calls such maps cp1252. Their bytes must
     * then be valid in the page that we name, and give our text.
     */
    private static JsonNode withoutWesternFallback(JsonNode expected, String ours) {
        CodePage page =
                Map.of("cp949", CodePage.KOREAN, "gbk", CodePage.CHINESE).get(ours);
        if (page == null || !expected.path("encoding").asText().equals("cp1252")) {
            return expected;
        }
        ObjectNode corrected = expected.<ObjectNode>deepCopy().put("encoding", ours);
        for (String field : List.of("title", "titleStripped", "description")) {
            if (expected.has(field)) {
                byte[] bytes = expected.get(field).asText().getBytes(CodePage.WESTERN.charset());
                assertThat(page.wholeBytes(bytes)).as(field).isEqualTo(bytes.length);
                corrected.put(field, page.decode(bytes));
            }
        }
        return corrected;
    }
}
