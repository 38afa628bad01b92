package io.stormbridge.server.json;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Scenario;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.mpq.fixture.Corpus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class ScenarioJsonCorpusTest {
    private static final ReadOptions OPTIONS = ReadOptions.defaults();

    @TestFactory
    Stream<DynamicTest> everyScenarioSurvivesJsonAndEditing() {
        Set<String> seen = new HashSet<>();
        return Stream.of("maps", "replays")
                .flatMap(set -> Corpus.lines(set + "/expected.jsonl").stream()
                        .filter(line -> set.equals("maps") || line.has("chkSha256"))
                        .filter(line -> set.equals("maps")
                                || seen.add(line.get("chkSha256").asText()))
                        .map(line -> DynamicTest.dynamicTest(
                                line.get("file").asText(),
                                () -> check(
                                        Corpus.path(set + "/" + line.get("file").asText()), line.has("chkSha256")))));
    }

    private static void check(Path file, boolean sound) throws IOException {
        Chk chk;
        try {
            chk = ReplayOrMap.read(file, OPTIONS).map();
        } catch (BroodWarException e) {
            assertThat(sound).as(e.getMessage()).isFalse();
            return;
        }
        ByteArrayOutputStream json = new ByteArrayOutputStream();
        ScenarioJson.export(file, OPTIONS, json);
        Scenario map = ScenarioJson.build(json.toByteArray(), OPTIONS);
        assertThat(map.chk()).as(file.toString()).isEqualTo(chk);

        Scenario rewritten = map.withTriggers(map.triggers())
                .withBriefings(map.briefings())
                .withUnits(map.units())
                .withSprites(map.sprites())
                .withLocations(map.locations())
                .withUnitProperties(map.unitProperties())
                .withSwitchNames(map.switchNames())
                .withForces(map.forces())
                .withPlayers(map.players());
        assertThat(rewritten.chk()).as(file.toString()).isEqualTo(chk);

        try {
            Scenario edited = map.withTitle("Edited title");
            boolean archive = !file.toString().endsWith(".rep") && Files.size(file) < 1 << 20;
            Scenario saved = archive ? Scenario.read(edited.toArchive(), OPTIONS) : edited;
            assertThat(saved.chk().title()).as(file.toString()).isEqualTo("Edited title");
            assertThat(otherParts(saved).equals(otherParts(map)))
                    .as(file.toString())
                    .isTrue();
        } catch (EditRefusedException e) {
            boolean full =
                    chk.sections().stream().anyMatch(each -> each.name().equals("STR ") && each.length() > 0xFFFF);
            assertThat(e.detail()).as(file.toString()).containsPattern(full ? "EUD|64 KiB" : "EUD");
        }
    }

    /** Text is compared byte for byte, since a new title can change which encoding is detected. */
    private static List<Object> otherParts(Scenario scenario) throws IOException {
        Scenario map = Scenario.read(scenario.chk().toByteArray(), OPTIONS.withEncoding(ISO_8859_1));
        List<Object> parts = new ArrayList<>();
        ScenarioJsonField.ALL.stream()
                .filter(part -> !part.name().equals("title"))
                .forEach(part -> parts.add(part.get().apply(map)));
        return parts;
    }
}
