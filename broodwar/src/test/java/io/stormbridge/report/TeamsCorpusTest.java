package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.Outcome.Seat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds observers, teams and winners of real games against what can have happened, and against the peers. */
class TeamsCorpusTest {
    private static final ObjectMapper JSON = new ObjectMapper();

    @Test
    void everyOutcomeMakesSenseAndIsScrepsUnlessThatMakesNone() throws IOException {
        List<JsonNode> lines = Corpus.lines("replays/expected.jsonl").stream()
                .filter(line -> line.has("players"))
                .toList();
        List<String> faults = new ArrayList<>();
        int compared = 0;
        for (JsonNode line : lines) {
            Replay replay = read("replays", line);
            Outcome ours = outcome(replay);
            Outcome screp = Outcome.of(line);
            ours.nonsense(replay).forEach(fault -> faults.add(line.get("file") + ": " + fault));
            if (screp.nonsense(replay).isEmpty()) {
                compared++;
                if (!ours.equals(screp)) {
                    faults.add(line.get("file") + ": " + screp + " became " + ours);
                }
            }
        }
        assertThat(faults).isEmpty();
        assertThat(compared).isGreaterThan(lines.size() * 3 / 4);
    }

    @Test
    void ladderGamesAreDuelsWithAWinner() throws IOException {
        List<JsonNode> lines = Corpus.lines("openings/expected.jsonl");
        assertThat(lines).isNotEmpty();
        for (JsonNode line : lines) {
            Replay replay = read("openings", line);
            Outcome ours = outcome(replay);
            assertThat(ours.nonsense(replay)).as(line.get("file").asText()).isEmpty();
            assertThat(ours.matchup()).matches("[ZTP]v[ZTP]");
            assertThat(ours.winnerTeam()).isBetween(1, 2);
        }
    }

    @Test
    void watchedDuelsHaveTheTwoPlayersOfTheCorrections() throws IOException {
        List<JsonNode> duels = Corpus.lines("field/replay-corrections.jsonl").stream()
                .filter(line -> line.has("duelSlots"))
                .toList();
        assertThat(duels).isNotEmpty();
        for (JsonNode line : duels) {
            Outcome ours = outcome(read("replays", line));
            assertThat(ours.players())
                    .as(line.get("file").asText())
                    .map(Seat::slot)
                    .containsExactlyInAnyOrder(JSON.treeToValue(line.get("duelSlots"), Integer[].class));
            assertThat(ours.matchup()).matches("[ZTP]v[ZTP]");
        }
    }

    private static Replay read(String folder, JsonNode line) throws IOException {
        return Replay.read(Corpus.path(folder).resolve(line.get("file").asText()));
    }

    private static Outcome outcome(Replay replay) throws IOException {
        return Outcome.of(JSON.valueToTree(ReplayReport.of(replay)));
    }
}
