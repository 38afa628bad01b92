package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.PROTOSS;
import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.internal.decode.HeaderLayout;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import io.stormbridge.report.ReplayReport;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class GameKeyTest {
    private static ReplayBuilder game(Generation generation) {
        return ReplayBuilder.of(generation)
                .human(0, "Ann", ZERG)
                .human(2, "투혼", TERRAN)
                .computer(3, "Auriga Tribe", PROTOSS)
                .mapName("Bay")
                .construct(100, 0)
                .map(new ChkBuilder(64, 64).build());
    }

    private static String key(ReplayBuilder game) throws BroodWarException {
        return Replay.read(game.build()).gameKey();
    }

    @Test
    void keysThatUsersHaveStoredStayValid() throws IOException {
        assertThat(key(game(Generation.LEGACY))).isEqualTo("663fd9f729e34bad8d4ede7f3df78879");
        assertThat(key(game(Generation.MODERN_1_21))).isEqualTo("4a43a3299f1603bd6a0e761fceb0e682");
    }

    @ParameterizedTest
    @EnumSource
    void aPlayerWhoStayedLongerOnAnotherPcSavesTheSameKey(Generation generation) throws IOException {
        ReplayBuilder other = game(generation)
                .chat(150, 1, 2, "gg")
                .leave(200, 0)
                .construct(300, 1)
                .frames(400)
                .color(0, 5)
                .customColor(2, 0x123456)
                .computer(3, "아우리가 부족", PROTOSS)
                .title("retitled");
        assertThat(key(other)).isEqualTo(key(game(generation)));
    }

    @Test
    void theCodePagesOfThePcAndOfTheReaderDoNotCount() throws IOException {
        ReplayBuilder western = game(Generation.MODERN).headerName(2, "??".getBytes(US_ASCII));
        assertThat(key(western)).isEqualTo(key(game(Generation.MODERN)));

        byte[] legacy = game(Generation.LEGACY).build();
        ReadOptions russian = ReadOptions.defaults().withEncoding(Charset.forName("windows-1251"));
        assertThat(Replay.read(legacy, russian).gameKey())
                .isEqualTo(Replay.read(legacy).gameKey());
    }

    @ParameterizedTest
    @EnumSource
    void gamesThatDifferInOneFactHaveDifferentKeys(Generation generation) throws IOException {
        assertThat(List.of(
                        key(game(generation)),
                        key(game(generation).startTime(1_234_567_891)),
                        key(game(generation).gameType(15)),
                        key(game(generation).mapSize(64, 96)),
                        key(game(generation).tileset(4)),
                        key(game(generation).team(0, 2)),
                        key(game(generation).slot(0, 2, "Ann", PROTOSS)),
                        key(game(generation).slot(0, 2, "Anna", ZERG)),
                        key(game(generation).slot(2, 2, "LK투혼", TERRAN)),
                        key(game(generation).computer(4, "Shelak Tribe", PROTOSS))))
                .doesNotHaveDuplicates();
    }

    @Test
    void botsThatReuseASeedOnAnotherMapGetAnotherKey() throws IOException {
        assertThat(key(game(Generation.LEGACY).mapName("Cape"))).isNotEqualTo(key(game(Generation.LEGACY)));
    }

    @Test
    void oldGamesThatDifferInAKoreanNameHaveDifferentKeys() throws IOException {
        assertThat(key(game(Generation.LEGACY).slot(2, 2, "투지", TERRAN))).isNotEqualTo(key(game(Generation.LEGACY)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x-windows-949", "windows-31j", "windows-1252", "UTF-8"})
    void aFileWithoutItsLongNamesKeepsTheKeyInAnyCodePage(String codePage) throws IOException {
        // In Japanese Windows, the second byte of the first character after the digits is the letter e.
        String name = "LK99テスト똠x";
        ReplayBuilder game = game(Generation.MODERN).slot(2, 2, name, TERRAN);
        String whole = key(game);
        byte[] file = game.headerName(2, name.getBytes(codePage)).build();
        Replay cut = Replay.read(Arrays.copyOf(file, file.length / 2)).salvage();
        assertThat(cut.isPartial()).isTrue();
        assertThat(cut.gameKey()).isEqualTo(whole);
    }

    @Test
    void theReportOfACutFileHasTheKeyOfTheWholeFile() throws IOException {
        byte[] file = game(Generation.LEGACY).build();
        Replay cut = Replay.read(Arrays.copyOf(file, file.length - 20)).salvage();
        assertThat(cut.isPartial()).isTrue();
        assertThat(ReplayReport.of(cut).gameKey()).contains(Replay.read(file).gameKey());
    }

    @Test
    void realReplaysShareAKeyExactlyWhenTheyShareTheirCommands() throws IOException {
        Map<String, ByteBuffer> commandsByKey = new HashMap<>();
        Map<ByteBuffer, String> keyByCommands = new HashMap<>();
        for (Path file : realReplays()) {
            Replay replay = Replay.read(file);
            ByteBuffer commands = replay.commands().data();
            String key = replay.gameKey();
            assertThat(commandsByKey.computeIfAbsent(key, first -> commands))
                    .as("%s", file)
                    .isEqualTo(commands);
            if (commands.hasRemaining()) {
                assertThat(keyByCommands.computeIfAbsent(commands, first -> key))
                        .as("%s", file)
                        .isEqualTo(key);
            }
        }
        assertThat(commandsByKey).isNotEmpty();
    }

    @Test
    void realReplaysKeepTheirKeysWhenTheyAreCutAndRecoloured() throws IOException {
        for (Path file : realReplays()) {
            byte[] content = Files.readAllBytes(file);
            Replay whole = Replay.read(content);
            assertThat(Replay.read(Arrays.copyOf(content, Math.min(content.length, 1024)))
                            .gameKey())
                    .as("the start of %s", file)
                    .isEqualTo(whole.gameKey());
            byte[] header = new ReplayContainer(content, "copy", Integer.MAX_VALUE).header();
            ByteBuffer commands = whole.commands().data();
            // A group of commands starts with a frame of four bytes and a length of one.
            byte[] firstGroup = new byte[commands.hasRemaining() ? 5 + Byte.toUnsignedInt(commands.get(4)) : 0];
            commands.get(0, firstGroup);
            ReplayBuilder copy = ReplayBuilder.of(whole.generation()).verbatim(header, firstGroup);
            for (Player player : whole.players()) {
                if (whole.generation().isModern()) {
                    copy.slot(player.slot(), player.type(), player.name().toString(), player.race())
                            .headerName(player.slot(), player.name().toString().getBytes(US_ASCII));
                }
                copy.color(player.slot() % HeaderLayout.COLOR_COUNT, 0);
            }
            assertThat(key(copy.frames(100))).as("%s", file).isEqualTo(whole.gameKey());
        }
    }

    /** Returns the corpus's replays of real games whose commands are intact. */
    private static List<Path> realReplays() throws IOException {
        List<Path> found = new ArrayList<>();
        for (String folder : List.of("replays", "openings")) {
            try (Stream<Path> files = Files.walk(Corpus.path(folder))) {
                files.filter(GameKeyTest::hasIntactCommands).forEach(found::add);
            }
        }
        return found;
    }

    private static boolean hasIntactCommands(Path file) {
        try {
            return Replay.read(file).commands().isComplete();
        } catch (BroodWarException notAReplayOrDamaged) {
            return false;
        }
    }
}
