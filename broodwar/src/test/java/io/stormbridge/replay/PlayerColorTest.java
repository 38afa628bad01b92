package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.ReplayReport.PlayerEntry;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PlayerColorTest {
    /** The map has green where white usually is, and tan for red. */
    private static ReplayBuilder game(Generation generation) {
        return ReplayBuilder.of(generation)
                .human(0, "Ann", TERRAN)
                .human(1, "Bob", ZERG)
                .color(0, 6)
                .color(1, 0)
                .map(new ChkBuilder(64, 64).colors(10, 1, 2, 3, 4, 5, 8, 7).build());
    }

    private static List<String> names(List<Player> players) {
        return players.stream()
                .map(player -> player.color().name().orElseThrow())
                .toList();
    }

    @Test
    void theHeadersNumberIsAPlaceInTheMapsColourTable() throws IOException {
        Replay replay = Replay.read(game(Generation.LEGACY).build());
        assertThat(names(replay.players())).containsExactly("Green", "Tan");
        ReplayReport report = ReplayReport.of(replay);
        assertThat(report.players())
                .extracting(PlayerEntry::colorId, PlayerEntry::color, report::headerColorId)
                .containsExactly(tuple(8, "#088008", 6), tuple(10, "#ECC4B0", 0));
    }

    @Test
    void aColourThatTheReplayStoresComesBeforeTheMaps() throws IOException {
        Replay replay = Replay.read(
                game(Generation.MODERN_1_21).customColor(0, 0xFFC4E4).build());
        List<Player> players = replay.players();
        assertThat(names(players)).containsExactly("Pink", "Tan");
        assertThat(players).map(replay::headerColorId).containsExactly(6, 0);
    }

    @Test
    void aMapMayMixAColourOfItsOwn() throws IOException {
        byte[] table = new byte[32];
        System.arraycopy(ChkBuilder.u8(0x12, 0x34, 0x56), 0, table, 3 * 6, 3);
        table[24 + 6] = 2;
        byte[] map = new ChkBuilder(64, 64).append("CRGB", table).build();
        Player.Color color = Replay.read(game(Generation.MODERN).map(map).build())
                .players()
                .get(0)
                .color();
        assertThat(color.rgb()).isEqualTo(0x123456);
        assertThat(color.name()).isEmpty();
    }

    @Test
    void withoutTheMapTheHeadersColoursRemain() throws IOException {
        byte[] whole = game(Generation.LEGACY).build();
        Replay cut = Replay.read(Arrays.copyOf(whole, whole.length - 10));
        assertThat(names(cut.players())).containsExactly("White", "Red");
        assertThat(names(Preview.read(whole).players())).containsExactly("White", "Red");
    }

    /** A record pattern names every component, so one more would stop users' programs from compiling. */
    @Test
    void thePlayerRecordsKeepTheirReleasedComponents() {
        assertThat(Player.class.getRecordComponents())
                .extracting(RecordComponent::getName)
                .containsExactly("slot", "id", "type", "race", "team", "name", "color");
        assertThat(PlayerEntry.class.getRecordComponents()).hasSize(18);
    }

    /** The map is damaged after the calls. Had one of them unpacked it, the replay would have kept the good copy. */
    @Test
    void theHeaderAndThePreviewDoNotUnpackTheMap() throws IOException {
        byte[] file = game(Generation.LEGACY).build();
        List<Player> listed = Preview.read(Arrays.copyOf(file, Preview.BYTES)).players();
        Replay replay = Replay.wrap(file, ReadOptions.defaults());
        assertThat(replay.header().toString()).contains("mapName=");
        assertThat(listed).map(replay::headerColorId).containsExactly(6, 0);

        Arrays.fill(file, file.length - 20, file.length, (byte) 0x55);
        assertThatThrownBy(replay::map).isInstanceOf(BroodWarException.class);
    }
}
