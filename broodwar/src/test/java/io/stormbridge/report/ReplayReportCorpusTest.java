package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Preview;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.internal.detail.ReplayDetail;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Holds the reports against screp's answers. */
class ReplayReportCorpusTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_PLAUSIBLE_FRAMES = 10_000_000;

    @Test
    void everyReplayThatScrepReadsGivesItsValues() throws IOException {
        List<JsonNode> lines =
                lines().stream().filter(line -> line.has("players")).toList();
        assertThat(lines).isNotEmpty();
        List<String> faults = new ArrayList<>();
        for (JsonNode line : lines) {
            ObjectNode ours = report(line);
            ObjectNode expected = withPreferredText(line);
            if (Integer.toUnsignedLong(line.get("frames").asInt()) > MOST_PLAUSIBLE_FRAMES) {
                assertThat(ours.get("frames").asInt()).isBetween(1, MOST_PLAUSIBLE_FRAMES);
                boolean negative = line.get("frames").asInt() < 0;
                dropWhatDependsOnTheLength(ours, negative);
                dropWhatDependsOnTheLength(expected, negative);
            }
            expected.remove(List.of("file", "status", "preferredText", "peersDisagree"));
            dropTeams(ours);
            dropTeams(expected);
            useScrepsColors(ours.get("players"), read(line));
            for (Map.Entry<String, JsonNode> field : expected.properties()) {
                JsonNode value = ours.get(field.getKey());
                if (!field.getValue().equals(value)) {
                    faults.add(line.get("file") + " " + field + " became " + value);
                }
            }
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void ofTheFilesThatScrepRefusesTheEarlyOnesAreReadAndTheDamagedOnesNamed() throws IOException {
        List<JsonNode> lines =
                lines().stream().filter(line -> !line.has("players")).toList();
        assertThat(lines).isNotEmpty();
        for (JsonNode line : lines) {
            JsonNode recoverable = line.path("recoverable");
            if (recoverable.has("chkSha256")) {
                JsonNode ours = report(line);
                for (String field :
                        List.of("frames", "startTime", "title", "mapName", "gameType", "commandCount", "chkSha256")) {
                    assertThat(ours.get(field)).as(field).isEqualTo(recoverable.get(field));
                }
            } else {
                assertThatThrownBy(() -> report(line))
                        .isInstanceOf(BroodWarException.class)
                        .hasMessageContaining(line.get("file").asText());
            }
            if (recoverable.has("playerNames")) {
                assertThat(read(line).players())
                        .map(player -> player.name().toString())
                        .containsExactlyInAnyOrder(JSON.treeToValue(recoverable.get("playerNames"), String[].class));
            }
        }
    }

    @Test
    void cutFilesYieldWhatIsRecoverableAsPartial() throws IOException {
        List<JsonNode> cut = lines().stream()
                .filter(line ->
                        line.has("recoverable") && !line.get("recoverable").has("chkSha256"))
                .toList();
        assertThat(cut).isNotEmpty();
        for (JsonNode line : cut) {
            JsonNode ours = JSON.readTree(
                    JSON.writeValueAsBytes(ReplayReport.of(read(line).salvage())));
            assertThat(ours.get("partial").asBoolean()).isTrue();
            for (Map.Entry<String, JsonNode> field : line.get("recoverable").properties()) {
                if (!List.of("magic", "playerNames").contains(field.getKey())) {
                    assertThat(ours.get(field.getKey())).as(field.getKey()).isEqualTo(field.getValue());
                }
            }
        }
    }

    @Test
    void everyReplayThatScrepReadsHasAPreviewAndEveryDetail() throws IOException {
        for (JsonNode line :
                lines().stream().filter(line -> line.has("players")).toList()) {
            Path file = Corpus.path("replays").resolve(line.get("file").asText());
            Replay replay = Replay.read(file).salvage();
            assertThat(replay.isPartial()).isEqualTo(file.toString().contains(".cut-in-"));
            assertThat(Preview.read(file).header()).isEqualTo(replay.header());
            assertThat(ReplayDetail.fields(replay, EnumSet.allOf(ReplayDetail.class)))
                    .hasSize(10);
            assertThat(replay.commands().stream().count())
                    .isEqualTo(line.get("commandCount").asInt()
                            + line.get("parseErrorCount").asInt());
        }
    }

    @Test
    void coloursFollowTheMapAsInTheCorrectionsToScrep() throws IOException {
        List<JsonNode> corrections = Corpus.lines("field/replay-corrections.jsonl");
        assertThat(corrections).isNotEmpty();
        for (JsonNode line : corrections) {
            ObjectNode colors = JSON.createObjectNode();
            report(line)
                    .get("players")
                    .forEach(player -> colors.set(player.get("slot").asText(), player.get("colorId")));
            assertThat(colors.properties())
                    .as(line.get("file").asText())
                    .containsAll(line.get("colorIdBySlot").properties());
        }
    }

    @Test
    void coloursBeforeRemasteredAreThoseThatRepAsmGives() throws IOException {
        int compared = 0;
        for (JsonNode line : Corpus.lines("repasm/load_replay.jsonl")) {
            Path file = Corpus.path("replays").resolve(line.get("file").asText());
            JsonNode players = line.path("result").path("Players");
            if (!players.isEmpty()
                    && Files.exists(file)
                    && !Preview.read(file).generation().isModern()) {
                Map<Integer, Integer> colors = new HashMap<>();
                players.forEach(player -> colors.put(
                        player.get("Number").asInt(), player.get("Color").asInt()));
                assertThat(Replay.read(file).players())
                        .as(file.toString())
                        .allMatch(player -> player.color().id() == colors.get(player.slot()));
                compared++;
            }
        }
        assertThat(compared).isPositive();
    }

    /** screp ignores the map's colours, so it gives the header's number unless the replay stores the colour itself. */
    private static void useScrepsColors(JsonNode players, Replay replay) {
        Map<Integer, Integer> headerColors = replay.players().stream()
                .filter(player -> !player.color().custom())
                .collect(Collectors.toMap(Player::slot, replay::headerColorId));
        for (JsonNode entry : players) {
            ObjectNode player = (ObjectNode) entry;
            player.put(
                    "colorId",
                    headerColors.getOrDefault(
                            player.get("slot").asInt(), player.get("colorId").asInt()));
            player.remove("color");
        }
    }

    /** {@link TeamsCorpusTest} checks these values. Without teams to order them, the players are put in slot order. */
    private static void dropTeams(ObjectNode report) {
        report.remove(List.of("matchup", "winnerTeam"));
        Map<Integer, JsonNode> bySlot = new TreeMap<>();
        for (JsonNode player : report.get("players")) {
            bySlot.put(player.get("slot").asInt(), ((ObjectNode) player).remove(List.of("team", "observer")));
        }
        report.putArray("players").addAll(bySlot.values());
    }

    private static List<JsonNode> lines() {
        return Corpus.lines("replays/expected.jsonl");
    }

    private static Replay read(JsonNode line) throws IOException {
        return Replay.read(Corpus.path("replays").resolve(line.get("file").asText()));
    }

    private static ObjectNode report(JsonNode line) throws IOException {
        return (ObjectNode) JSON.readTree(JSON.writeValueAsBytes(ReplayReport.of(read(line))));
    }

    private static ObjectNode withPreferredText(JsonNode line) {
        ObjectNode expected = line.deepCopy();
        JsonNode preferred = line.get("preferredText");
        for (String field : List.of("title", "host", "mapName")) {
            if (preferred.has(field)) {
                expected.set(field, preferred.get(field));
            }
        }
        reconcileMapNames(expected);
        for (JsonNode player : expected.get("players")) {
            JsonNode name = preferred.get("slot" + player.get("slot") + ".name");
            if (name != null) {
                ((ObjectNode) player).set("name", name);
            }
        }
        return expected;
    }

    /**
     * The corpus decodes the header's map name and the map's own apart. The header's can end in half a Korean character,
     * which it shows as a Western one, and screp turns a Western title into Korean with U+FFFD. The other name is right.
     */
    private static void reconcileMapNames(ObjectNode expected) {
        String inHeader = expected.get("mapName").asText();
        String inMap = expected.get("chkMapName").asText();
        int last = inHeader.length() - 1;
        if (inMap.contains("\uFFFD")) {
            expected.put("chkMapName", inHeader);
        } else if (last > 0
                && inMap.length() > last
                && inMap.startsWith(inHeader.substring(0, last))
                && inHeader.charAt(last) >= 0x80
                && inHeader.charAt(last) != inMap.charAt(last)) {
            expected.put("mapName", inHeader.substring(0, last));
        }
    }

    /** To screp, every command lies beyond a negative length, so it gives no rates. */
    private static void dropWhatDependsOnTheLength(ObjectNode report, boolean negative) {
        report.remove("frames");
        if (negative) {
            report.get("players")
                    .forEach(player -> ((ObjectNode) player).remove(List.of("apm", "eapm", "lastCommandFrame")));
        }
    }
}
