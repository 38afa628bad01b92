package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.report.ReplayReport;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ReplayTest {
    private static final Charset KOREAN = Charset.forName("x-windows-949");
    private static final byte[] MAP = new ChkBuilder(64, 64).title("Plains").build();

    private static ReplayBuilder game(Generation generation) {
        return ReplayBuilder.of(generation)
                .human(0, "Ann", TERRAN)
                .human(3, "Bob", ZERG)
                .map(MAP);
    }

    private static Replay read(ReplayBuilder builder) throws IOException {
        return Replay.read(builder.build());
    }

    private static List<CommandType> types(ReplayBuilder builder) throws IOException {
        List<CommandType> types = new ArrayList<>();
        for (CommandCursor command = read(builder).commands().cursor(); command.next(); ) {
            types.add(command.type());
        }
        return types;
    }

    @ParameterizedTest
    @EnumSource
    void everyGenerationIsReadWithJunkAfterIt(Generation generation) throws IOException {
        Replay replay = read(game(generation).chat(7, 0, 3, "gl hf").append("\r\n<html>junk".getBytes(UTF_8)));
        replay.verify();
        assertThat(replay.generation()).isEqualTo(generation);
        assertThat(replay.players()).map(Player::slot).containsExactly(0, 3);
        assertThat(replay.commands().chat())
                .map(chat -> chat.frame() + " " + chat.slot() + " " + chat.text())
                .containsExactly("7 3 gl hf");
        assertThat(replay.map().toByteArray()).isEqualTo(MAP);
    }

    @Test
    void aReplayMayHaveNoCommands() throws IOException {
        Replay replay = read(game(Generation.LEGACY));
        assertThat(replay.commands().cursor().next()).isFalse();
        assertThat(replay.map().title()).isEqualTo("Plains");
    }

    @Test
    void aRawChunkMayStartLikeZlib() throws IOException {
        assertThat(types(game(Generation.MODERN).leave(0x9C78, 0).rawChunks())).containsExactly(CommandType.LEAVE_GAME);
    }

    @Test
    void commandsThatShareAGroupAreSplitByTheirLengths() throws IOException {
        assertThat(types(game(Generation.LEGACY).group(1, 0, 0x21, 0, 1, 0x63, 1, 9, 9, 9, 9, 0, 0x33, 1, 0x57, 1)))
                .containsExactly(
                        CommandType.CLOAK, CommandType.SELECT_1_21, CommandType.CANCEL_UPGRADE, CommandType.LEAVE_GAME);
    }

    @Test
    void anUnknownOrCutCommandCostsOnlyItsOwnGroup() throws IOException {
        assertThat(types(game(Generation.LEGACY)
                        .group(1, 0, 0xEE, 0, 0x36)
                        .group(2, 0, 0x0C, 1)
                        .leave(3, 0)))
                .containsExactly(CommandType.UNKNOWN, CommandType.UNKNOWN, CommandType.LEAVE_GAME);
    }

    @Test
    void aWrongChecksumFailsOnlyItsOwnPart() throws IOException {
        byte[] file = game(Generation.LEGACY).leave(9, 0).rawChunks().build();
        file[file.length - 1] ^= 1;
        Replay replay = Replay.read(file);
        assertThat(replay.commands().cursor().next()).isTrue();
        assertThatThrownBy(replay::map)
                .hasFieldOrPropertyWithValue("reason", Reason.CHECKSUM)
                .hasMessageContaining("map");
    }

    @Test
    void aFileCutAtAnyByteIsRefused() {
        byte[] file = game(Generation.LEGACY).leave(9, 0).build();
        for (int length = 0; length < file.length; length++) {
            byte[] cut = Arrays.copyOf(file, length);
            assertThatThrownBy(() -> Replay.read(cut).verify())
                    .hasFieldOrPropertyWithValue("reason", length < 16 ? Reason.WRONG_KIND : Reason.TRUNCATED);
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"LEGACY", "MODERN"})
    void aChangedByteIsRefusedOrChangesNothing(Generation generation) throws IOException {
        byte[] file = game(generation).construct(9, 0).build();
        ReplayReport sound = ReplayReport.of(Replay.read(file));
        int refused = 0;
        for (int at = 0; at < file.length; at++) {
            byte[] changed = file.clone();
            changed[at] ^= (byte) (1 << (at % 8));
            try {
                assertThat(ReplayReport.of(Replay.read(changed))).isEqualTo(sound);
            } catch (BroodWarException e) {
                refused++;
            }
        }
        assertThat(refused).isGreaterThan(file.length / 2);
    }

    @Test
    void aPartOverTheLimitIsNotUnpacked() throws IOException {
        Replay replay = Replay.read(
                game(Generation.MODERN).build(), ReadOptions.defaults().withMaxUnpackedBytes(MAP.length - 1));
        assertThatThrownBy(replay::mapData).hasFieldOrPropertyWithValue("reason", Reason.LIMIT_EXCEEDED);
    }

    @Test
    void oldTextIsKoreanEvenWhereItPassesAsUtf8AndWesternWhereItIsNot() throws IOException {
        Header header = read(game(Generation.LEGACY)
                        .title("호".getBytes(KOREAN))
                        .mapName("Café".getBytes(Charset.forName("windows-1252"))))
                .header();
        assertThat(header.title()).hasToString("호");
        assertThat(header.mapName()).hasToString("Café");
    }

    @Test
    void newTextPrefersLongNamesDropsACutCharacterAndFillsItsField() throws IOException {
        Replay replay = read(game(Generation.MODERN)
                .human(5, "저글링", ZERG)
                .headerName(5, "???".getBytes(UTF_8))
                .title("a가나다라마바사아")
                .mapName("m".repeat(32)));
        assertThat(replay.players().get(2).name()).hasToString("저글링");
        assertThat(replay.header().title()).hasToString("a가나다라마바사");
        assertThat(replay.header().mapName()).hasToString("m".repeat(32));
    }

    @Test
    void taggedSectionsGiveCustomColoursAndShieldBatterysGame() throws IOException {
        UUID id = UUID.fromString("00112233-4455-6677-8899-aabbccddeeff");
        Replay replay =
                read(game(Generation.MODERN_1_21).customColor(0, 0xFFC4E4).shieldBattery("9.1.0", id));
        assertThat(replay.players())
                .map(player -> player.color().name().orElseThrow())
                .containsExactly("Pink", "Purple");
        ShieldBattery game = replay.sections().shieldBattery().orElseThrow();
        assertThat(game.version()).isEqualTo("9.1.0");
        assertThat(game.gameId()).isEqualTo(id);
    }
}
