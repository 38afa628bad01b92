package io.stormbridge.server.json;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.Replay;
import io.stormbridge.report.ReplayReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

public class RecordJsonTest {
    public record Game(String title, long frames, Object missing, List<Object> parts) {}

    @Test
    void aRecordBecomesAnObjectWithItsComponentsInOrder() throws IOException {
        assertThat(json(new Game("투혼", 1L << 40, null, List.of(true, 12.0, Map.of("a", 1)))))
                .isEqualTo("{\"title\":\"투혼\",\"frames\":1099511627776,\"missing\":null,"
                        + "\"parts\":[true,12.0,{\"a\":1}]}\n");
    }

    @Test
    void controlCharactersNeverReachATerminal() throws IOException {
        assertThat(json("\033[2J\177\233")).isEqualTo("\"\\u001B[2J\\u007F\\u009B\"\n");
    }

    private static String json(Object value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RecordJson.writeLine(value, out);
        return out.toString(UTF_8);
    }

    @Test
    void aReplayEndsWithTheKeyOfItsGame() throws IOException {
        Replay replay = Replay.read(ReplayBuilder.of(Generation.LEGACY)
                .map(new ChkBuilder(64, 64).build())
                .build());
        assertThat(json(ReplayReport.of(replay))).endsWith("\"gameKey\":\"" + replay.gameKey() + "\"}\n");
    }

    @Test
    void aPlayerEndsWithTheHeadersColourNumber() throws IOException {
        byte[] file = ReplayBuilder.of(Generation.LEGACY)
                .human(0, "Ann", ReplayBuilder.TERRAN)
                .color(0, 6)
                .map(new ChkBuilder(64, 64).colors(0, 1, 2, 3, 4, 5, 8, 7).build())
                .build();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RecordJson.writeLine(ReplayReport.of(Replay.read(file)), out);
        assertThat(out.toString(UTF_8)).contains("\"colorId\":8,", "\"headerColorId\":6}]");
    }
}
