package io.stormbridge.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.chk.Chk;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the detected text against files whose text is known. */
class TextCorpusTest {
    @Test
    void textInEveryCodePageIsReadAsItWasWritten() throws IOException {
        List<JsonNode> lines = Corpus.lines("field/text/expected.jsonl");
        assertThat(lines).isNotEmpty();
        for (JsonNode line : lines) {
            Path file = Corpus.path("field/text").resolve(line.get("file").asText());
            if (line.has("description")) {
                Chk map = Chk.read(file);
                assertThat(map.title()).isEqualTo(line.get("title").asText());
                assertThat(map.description()).isEqualTo(line.get("description").asText());
            } else if (line.has("title")) {
                assertThat(Replay.read(file).header().title())
                        .hasToString(line.get("title").asText());
            } else {
                Replay replay = Replay.read(file);
                assertThat(replay.players())
                        .map(player -> player.name().toString())
                        .isEqualTo(line.get("players").findValuesAsText("name"));
                assertThat(replay.commands().chat())
                        .map(chat -> chat.text().toString())
                        .isEqualTo(line.get("chat").findValuesAsText("text"));
            }
        }
    }
}
