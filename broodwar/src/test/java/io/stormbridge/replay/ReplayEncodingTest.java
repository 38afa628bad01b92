package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.text.CodePage;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.report.ReplayReport;
import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class ReplayEncodingTest {
    /** In the Korean page these two bytes are the commonest of syllables. */
    private static final byte[] DOUBTFUL = in(CodePage.CHINESE, "啊");

    private static final byte[] CHINESE = in(CodePage.CHINESE, "我们从左边进攻他们的基地");

    private final ReplayBuilder game = ReplayBuilder.of(Generation.LEGACY)
            .human(0, "Ann", TERRAN)
            .human(3, "Bob", TERRAN)
            .map(new ChkBuilder(64, 64).build());

    @Test
    void eachPlayersNameAndChatShareACodePage() throws IOException {
        game.headerName(0, DOUBTFUL).headerName(3, DOUBTFUL);
        game.chat(1, 0, 3, DOUBTFUL).chat(2, 0, 0, DOUBTFUL).chat(3, 0, 3, CHINESE);
        Replay replay = Replay.read(game.build());
        assertThat(replay.players()).map(player -> player.name().toString()).containsExactly("가", "啊");
        assertThat(replay.commands().chat())
                .map(line -> line.text().toString())
                .containsExactly("啊", "가", "我们从左边进攻他们的基地");
    }

    @Test
    void theTitleIsInTheHostsCodePage() throws IOException {
        game.title(DOUBTFUL).chat(1, 0, 3, CHINESE);
        assertThat(Replay.read(game.host("Bob").build()).header().title()).hasToString("啊");
        assertThat(Replay.read(game.host("Ann").build()).header().title()).hasToString("가");
    }

    @Test
    void theHeadersMapNameIsReadAsTheMapIs() throws IOException {
        game.mapName(DOUBTFUL)
                .map(new ChkBuilder(64, 64).title(DOUBTFUL).description(CHINESE).build());
        ReplayReport report = ReplayReport.of(Replay.read(game.build()));
        assertThat(report.mapName()).isEqualTo("啊");
        assertThat(report.chkMapName()).isEqualTo("啊");
        assertThat(Preview.read(game.build()).header().mapName()).hasToString("가");
    }

    @Test
    void aMapNameThatIsCutInItsFirstKoreanCharacterLosesThatCharacter() throws IOException {
        byte[] title = in(CodePage.KOREAN, "m".repeat(30) + "투혼");
        game.mapName(Arrays.copyOf(title, 31))
                .map(new ChkBuilder(64, 64).title(title).build());
        assertThat(Replay.read(game.build()).header().mapName()).hasToString("m".repeat(30));
    }

    @Test
    void aMapNameThatRemasteredConvertedFromTheWrongPageIsReadAsTheMapIs() throws IOException {
        byte[] map = new ChkBuilder(64, 64)
                .title(in(CodePage.CYRILLIC, "Северный мост"))
                .build();
        ReplayBuilder modern = ReplayBuilder.of(Generation.MODERN).map(map);
        assertThat(Replay.read(modern.mapName("Ñåâåðíûé ìî").build()).header().mapName())
                .hasToString("Северный мо");
        assertThat(Replay.read(modern.mapName("Другое имя файла").build())
                        .header()
                        .mapName())
                .hasToString("Другое имя файла");
    }

    @Test
    void aChosenEncodingAlsoDropsACutCharacter() throws IOException {
        byte[] file = game.title(Arrays.copyOf(CHINESE, 5)).build();
        ReadOptions options = ReadOptions.defaults().withEncoding(CodePage.CHINESE.charset());
        assertThat(Replay.read(file, options).header().title()).hasToString("我们");
    }

    @Test
    void theHeaderIsDecodedEvenIfTheRestOfTheFileIsLost() throws IOException {
        byte[] file =
                game.title(DOUBTFUL).mapName(DOUBTFUL).chat(1, 0, 0, CHINESE).build();
        Replay replay = Replay.read(Arrays.copyOf(file, file.length - 20));
        assertThat(replay.salvage().isPartial()).isTrue();
        assertThat(replay.header().mapName()).hasToString("가");
        assertThat(replay.header().title()).hasToString("가");
    }

    private static byte[] in(CodePage page, String text) {
        return text.getBytes(page.charset());
    }
}
