package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.internal.detail.ReplayDetail;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.EnumSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SalvageTest {
    private static final int COMMANDS = 2000;

    private static ReplayBuilder game(Generation generation) {
        ReplayBuilder game = ReplayBuilder.of(generation)
                .human(0, "Ann", TERRAN)
                .human(1, "Bob", ZERG)
                .leave(1, 1)
                .map(new ChkBuilder(112, 64).startLocation(0, 9, 9).build());
        for (int frame = 2; frame <= COMMANDS; frame++) {
            game.construct(frame, 0);
        }
        return game;
    }

    @Test
    void aSoundReplayIsItsOwnSalvage() throws IOException {
        Replay replay = Replay.read(game(Generation.MODERN_1_21)
                .append("\r\n<html>junk".getBytes(UTF_8))
                .build());
        assertThat(replay.salvage()).isSameAs(replay);
        assertThat(ReplayReport.of(replay).partial()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"LEGACY", "MODERN_1_21"})
    void aCutFileGivesTheFirstCommandsAndSaysThatItIsPartial(Generation generation) throws IOException {
        byte[] file = game(generation).build();
        ByteBuffer all = Replay.read(file).commands().data();
        int someButNotAll = 0;
        for (int length = Preview.BYTES; length < file.length - 30; length += 97) {
            Replay sound = Replay.read(Arrays.copyOf(file, length)).salvage();
            ByteBuffer kept = sound.commands().data();
            ReplayReport report = ReplayReport.of(sound);
            assertThat(kept).isEqualTo(all.slice(0, kept.limit()));
            assertThat(report.partial()).isTrue();
            assertThat(report.damage()).singleElement().asString().contains("cut short");
            assertThat(report.parseErrorCount()).isZero();
            assertThat(report.winnerTeam()).isEqualTo(report.commandCount() == COMMANDS ? 1 : 0);
            assertThat(ReplayDetail.fields(sound, EnumSet.allOf(ReplayDetail.class)))
                    .hasSize(10);
            someButNotAll += kept.limit() > 0 && !sound.commands().isComplete() ? 1 : 0;
        }
        assertThat(someButNotAll).isPositive();
    }

    @Test
    void aLostMapLeavesTheHeadersSizeAndNoStarts() throws IOException {
        byte[] file = game(Generation.LEGACY).build();
        Replay replay = Replay.read(Arrays.copyOf(file, file.length - 1));
        Replay sound = replay.salvage();
        Analysis analysis = Analysis.of(sound);
        assertThat(analysis.partial()).isTrue();
        assertThat(analysis.mapWidth()).isEqualTo(64);
        assertThat(analysis.players().get(0).start()).isEmpty();
        assertThatThrownBy(sound::map).hasMessageContaining("cut short in its map");
        assertThatThrownBy(sound::verify).isInstanceOf(BroodWarException.class);
        assertThatThrownBy(() -> Analysis.of(replay)).isInstanceOf(BroodWarException.class);
    }

    @ParameterizedTest
    @EnumSource(names = {"LEGACY", "MODERN"})
    void aChangedByteNeverYieldsAWrongCommand(Generation generation) throws IOException {
        byte[] file = game(generation).build();
        ByteBuffer all = Replay.read(file).commands().data();
        int mostKept = -1;
        for (int at = Preview.BYTES; at < file.length; at += 13) {
            byte[] changed = file.clone();
            changed[at] ^= (byte) (1 << (at % 8));
            Commands kept = Replay.read(changed).salvage().commands();
            assertThat(kept.data()).isEqualTo(all.slice(0, kept.data().limit()));
            mostKept = kept.isComplete()
                    ? mostKept
                    : Math.max(mostKept, kept.data().limit());
        }
        assertThat(mostKept).isGreaterThanOrEqualTo(generation.isModern() ? 8000 : 0);
    }

    @Test
    void damagedCommandsLeaveTheMap() throws IOException {
        byte[] file = game(Generation.LEGACY).rawChunks().build();
        file[1000] ^= 1;
        Replay sound = Replay.read(file).salvage();
        assertThat(sound.damage()).map(BroodWarException::reason).containsExactly(Reason.CHECKSUM);
        assertThat(sound.commands()).isEmpty();
        assertThat(ReplayReport.of(sound).commandsSha256()).isNull();
        assertThat(Analysis.of(sound).mapWidth()).isEqualTo(112);
    }
}
