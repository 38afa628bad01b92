package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.PROTOSS;
import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.chk.Tileset;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.fixture.ReplayBuilder;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** The calls that give a replay's numbers as types, and that look up one player. */
class TypedValuesTest {
    private static final Player STRANGER =
            new Player(7, 7, 2, ZERG, 0, Text.of("Stranger"), new Player.Color(0, 0, false));

    private static ReplayBuilder duel() {
        return ReplayBuilder.of(Generation.LEGACY)
                .gameType(GameType.MELEE.id())
                .frames(10_000)
                .map(new ChkBuilder(64, 64).build())
                .human(0, "Ann", TERRAN)
                .human(1, "Bob", ZERG)
                .construct(100, 0)
                .construct(1000, 1);
    }

    @Test
    void theHeaderGivesItsSettingsAsTypes() throws IOException {
        Header header = Preview.read(duel().tileset(4).build()).header();
        assertThat(header.knownGameType()).contains(GameType.MELEE);
        assertThat(header.knownSpeed()).contains(Speed.FASTEST);
        assertThat(header.knownTileset()).isEqualTo(Tileset.JUNGLE);
        assertThat(header.duration()).isEqualTo(Duration.ofMinutes(7));
    }

    @Test
    void aNumberWithoutANameGivesNoType() throws IOException {
        assertThat(Preview.read(duel().gameType(14).build()).header().knownGameType())
                .isEmpty();
        assertThat(Speed.of(7)).isEmpty();
    }

    @Test
    void aSlowerSpeedTakesLonger() {
        assertThat(Speed.of(3).orElseThrow().timeOf(1000)).isEqualTo(Duration.ofSeconds(67));
    }

    @Test
    void aPlayerHasOneOfThreeRacesOrNone() throws IOException {
        Preview game =
                Preview.read(duel().human(2, "Cy", PROTOSS).human(3, "Di", 6).build());
        assertThat(game.players())
                .map(Player::knownRace)
                .containsExactly(
                        Optional.of(Race.TERRAN), Optional.of(Race.ZERG), Optional.of(Race.PROTOSS), Optional.empty());
        assertThat(game.players()).map(Player::raceLetter).containsExactly('T', 'Z', 'P', 'U');
    }

    @Test
    void theAnalysisFindsAPlayerAndTheWinners() throws IOException {
        Replay replay = Replay.read(duel().leave(9000, 0).build());
        Analysis analysis = Analysis.of(replay);
        assertThat(replay.players())
                .map(player -> analysis.player(player).team())
                .containsExactly(1, 2);
        assertThat(analysis.winners())
                .containsExactly(analysis.player(replay.players().get(1)));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> analysis.player(STRANGER))
                .withMessageContaining("slot 7");
    }

    @Test
    void withoutAGuessThereAreNoWinners() throws IOException {
        assertThat(Analysis.of(Replay.read(duel().build())).winners()).isEmpty();
    }

    @Test
    void onePlayersBuildOrderHasTimes() throws IOException {
        Replay replay = Replay.read(duel().computer(2, "Bot", ZERG).build());
        assertThat(BuildOrder.of(replay, replay.players().get(1)).steps())
                .map(BuildOrder.Step::time)
                .containsExactly(Duration.ofSeconds(42));
        assertThat(BuildOrder.of(replay, replay.players().get(2)).steps()).isEmpty();
        assertThatIllegalArgumentException().isThrownBy(() -> BuildOrder.of(replay, STRANGER));
    }
}
