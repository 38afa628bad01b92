package io.stormbridge.replay;

import static io.stormbridge.fixture.ReplayBuilder.PROTOSS;
import static io.stormbridge.fixture.ReplayBuilder.TERRAN;
import static io.stormbridge.fixture.ReplayBuilder.ZERG;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.mpq.fixture.Corpus;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.ActionProfile.HotkeyGroup;
import io.stormbridge.replay.opening.ActionProfile.Kind;
import io.stormbridge.replay.opening.Opening;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OpeningTest {
    /** Each building is placed at the second that precedes its name, by a worker of its own, on a site of its own. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 | 4 Pool         | 36 Spawning Pool
            0 | 4 Hatch        | 60 Hatchery, 120 Spawning Pool
            0 |                | 200 Spawning Pool
            1 | BBS            | 70 Barracks, 90 Barracks, 110 Supply Depot
            1 | 2 Rax          | 55 Supply Depot, 90 Barracks, 125 Barracks
            1 | 2 Rax Academy  | 55 Supply Depot, 90 Barracks, 125 Barracks, 200 Academy
            1 | CC First       | 120 Command Center, 150 Barracks
            1 | 1 Rax Expand   | 85 Barracks, 170 Command Center
            1 | Factory Expand | 85 Barracks, 100 Refinery, 155 Factory, 240 Command Center, 270 Factory
            1 | 2 Factory      | 85 Barracks, 100 Refinery, 155 Factory, 200 Factory, 320 Command Center
            1 | 1-1-1          | 85 Barracks, 100 Refinery, 155 Factory, 210 Starport
            1 | 2 Starport     | 85 Barracks, 100 Refinery, 155 Factory, 210 Starport, 230 Starport
            1 |                | 85 Barracks, 100 Refinery, 155 Factory
            2 | Nexus First    | 110 Nexus, 140 Gateway
            2 | Forge Expand   | 85 Forge, 120 Photon Cannon, 160 Nexus
            2 | Forge First    | 85 Forge, 120 Photon Cannon, 160 Gateway
            2 | Gate Expand    | 75 Gateway, 170 Nexus, 200 Cybernetics Core
            2 | 2 Gate         | 75 Gateway, 105 Gateway, 180 Cybernetics Core
            2 | 1 Gate Core    | 75 Gateway, 120 Cybernetics Core, 160 Gateway
            """)
    void theOrderOfTheBuildingsNamesTheOpening(int race, String name, String buildings) throws IOException {
        StagedBuild game = new StagedBuild(race);
        int site = 0;
        for (String step : buildings.split(", ", -1)) {
            String[] parts = step.split(" ", 2);
            game.at(Integer.parseInt(parts[0]), ++site).build(parts[1], site * 4, 14);
        }
        Opening opening = game.opening();
        assertThat(opening.name().orElse(null)).isEqualTo(name);
        assertThat(opening.proxy()).isFalse();
    }

    @Test
    void anOverlordBeforeTheNinePoolMakesItAnOverpool() throws IOException {
        StagedBuild pool = new StagedBuild(ZERG).nineDrones().at(66, 1).build("Spawning Pool", 4, 4);
        assertThat(pool.opening().name()).hasValue("9 Pool");
        StagedBuild overpool = new StagedBuild(ZERG).nineDrones().at(54, 9).morph("Overlord");
        assertThat(overpool.at(75, 1).build("Spawning Pool", 4, 4).opening().name())
                .hasValue("Overpool");
    }

    @Test
    void aLarvaThatIsMorphedAgainLaterWasNotMorphedBefore() throws IOException {
        StagedBuild game = new StagedBuild(ZERG).nineDrones().at(54, 9).morph("Overlord");
        game.at(82, 10, 11, 12).morph("Drone").at(95, 12).morph("Drone");
        assertThat(game.at(104, 1).build("Hatchery", 35, 10).steps())
                .endsWith("9 Overlord", "9 Drone x2", "11 Drone", "12 Hatchery");
    }

    @Test
    void theMoneyLimitsHowManyLarvaeAreMorphed() throws IOException {
        assertThat(new StagedBuild(ZERG).at(1, 1, 2, 3).morph("Drone").steps()).containsExactly("4 Drone");
    }

    @Test
    void aCancelledExtractorLetsTheSupplyPassItsLimit() throws IOException {
        StagedBuild game = new StagedBuild(ZERG).nineDrones();
        game.at(54, 1).build("Extractor", 7, 2).at(57, 9).morph("Drone");
        game.at(59, 200).give(CommandType.CANCEL_BUILD).at(80, 2).build("Spawning Pool", 4, 4);
        assertThat(game.steps()).endsWith("8 Drone", "8 Drone", "10 Spawning Pool");
    }

    @Test
    void keyPressesWithoutMoneyTrainNothing() throws IOException {
        StagedBuild game = new StagedBuild(TERRAN).at(0, 1);
        for (int second = 0; second <= 17; second++) {
            game.at(second).train("SCV").train("SCV");
        }
        assertThat(game.steps()).containsExactly("4 SCV", "5 SCV");
    }

    @Test
    void aQueuedUnitWaitsForSupplyAndACancelledOneIsLeftOut() throws IOException {
        StagedBuild game = new StagedBuild(PROTOSS).at(0, 1);
        for (int second : new int[] {0, 16, 28, 40, 52, 62, 64}) {
            game.at(second).train("Probe");
        }
        game.at(66).give(CommandType.CANCEL_TRAIN, 254, 0).at(90, 2).build("Pylon", 4, 4);
        assertThat(game.steps()).endsWith("8 Probe", "9 Pylon", "9 Probe");
    }

    @Test
    void ofOrdersThatAreGivenTwiceTheLastStands() throws IOException {
        StagedBuild game = new StagedBuild(PROTOSS);
        game.at(75, 1).build("Gateway", 4, 4).at(95, 2).build("Gateway", 5, 4);
        game.at(110, 1).build("Assimilator", 7, 0).at(140).build("Cybernetics Core", 14, 4);
        game.at(200, 3).upgrade("Singularity Charge").at(220).upgrade("Singularity Charge");
        Opening opening = game.opening();
        assertThat(opening.steps())
                .map(step -> Math.round(step.time().toMillis() / 1000.0))
                .containsExactly(95L, 110L, 140L, 220L);
        assertThat(opening.name()).hasValue("1 Gate Core");
    }

    @Test
    void aCancellationSparesABuildingThatIsUsedLater() throws IOException {
        StagedBuild game = new StagedBuild(TERRAN).at(85, 1).build("Barracks", 4, 4);
        game.at(100, 2)
                .build("Refinery", 7, 0)
                .at(150, 3)
                .build("Bunker", 14, 4)
                .at(165, 4)
                .build("Factory", 4, 14);
        game.at(170, 9).give(CommandType.CANCEL_BUILD).at(230, 10).train("Vulture");
        assertThat(game.steps()).containsExactly("4 Barracks", "4 Refinery", "4 Factory", "4 Vulture");
    }

    @Test
    void aBarracksThatIsLiftedFromItsSiteStaysInTheBuild() throws IOException {
        StagedBuild game = new StagedBuild(TERRAN).at(70, 1).build("Barracks", 4, 4);
        game.at(134, 2).build("Supply Depot", 4, 4).at(145, 3).build("Bunker", 14, 4);
        assertThat(game.steps()).containsExactly("4 Barracks", "4 Supply Depot", "4 Bunker");
    }

    @Test
    void aBuildingThatNobodyCouldAffordIsLeftOutAndNoNameIsGiven() throws IOException {
        StagedBuild game = new StagedBuild(ZERG).at(5, 1).build("Hatchery", 30, 4);
        Opening opening = game.at(60, 2).build("Spawning Pool", 4, 4).opening();
        assertThat(opening.steps()).map(Opening.Step::name).containsExactly("Spawning Pool");
        assertThat(opening.name()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Gateway, 64, true, 2 Gate",
        "Gateway, 35, false, 2 Gate",
        "Photon Cannon, 105, true, Cannon Rush",
        "Photon Cannon, 64, false, Forge First"
    })
    void aProxyStandsFarFromHomeAndACannonMustBeNearTheOpponent(String building, int tile, boolean proxy, String name)
            throws IOException {
        StagedBuild game =
                new StagedBuild(PROTOSS).at(75, 1).build(building.equals("Gateway") ? building : "Forge", 4, 4);
        Opening opening = game.at(120, 2).build(building, tile, tile).opening();
        assertThat(opening.proxy()).isEqualTo(proxy);
        assertThat(opening.name()).hasValue(name);
    }

    @ParameterizedTest
    @CsvSource({"Forge, Photon Cannon,", "Gateway, Gateway, 2 Gate"})
    void withoutTheMapANameIsGivenOnlyIfItDoesNotDependOnAProxy(String first, String second, String name)
            throws IOException {
        StagedBuild game = new StagedBuild(PROTOSS).at(75, 1).build(first, 4, 4);
        game.at(120, 2).build(second, 105, 105).at(400).give(CommandType.STOP, 0);
        byte[] whole = game.replay.rawChunks().build();
        Replay cut = Replay.read(Arrays.copyOf(whole, whole.length - 20)).salvage();
        assertThat(cut.isPartial()).isTrue();
        assertThat(Opening.allOf(cut).get(0).name().orElse(null)).isEqualTo(name);
    }

    @Test
    void aMapWithItsOwnSettingsHasOpeningsOnlyIfItStartsAsMeleeDoes() throws IOException {
        StagedBuild custom = new StagedBuild(ZERG).at(66, 1).build("Spawning Pool", 4, 4);
        custom.replay.gameType(GameType.USE_MAP_SETTINGS.id());
        assertThat(custom.steps()).isEmpty();
        StagedBuild melee = new StagedBuild(TERRAN).nineDrones().at(66, 1).build("Spawning Pool", 4, 4);
        melee.replay.gameType(GameType.USE_MAP_SETTINGS.id());
        assertThat(melee.opening().name()).hasValue("9 Pool");
    }

    @Test
    void actionsAreCountedByKindAndHotkeysByGroup() throws IOException {
        StagedBuild game = new StagedBuild(TERRAN).at(1, 1).train("SCV");
        game.give(CommandType.HOTKEY, 0, 3).give(CommandType.HOTKEY, 1, 3).give(CommandType.HOTKEY, 1, 3);
        game.give(CommandType.HOTKEY, 2, 0).give(CommandType.HOTKEY, 1, 19).give(CommandType.HOTKEY, 7, 3);
        game.give(CommandType.TARGETED_ORDER, 0, 0, 0, 0, 0, 0, 228, 0, 14, 1);
        game.give(CommandType.TARGETED_ORDER_1_21, 0, 0, 0, 0, 0, 0, 0, 0, 228, 0, 152, 0);
        game.give(CommandType.STIM);
        ActionProfile profile =
                ActionProfile.allOf(Replay.read(game.replay.build())).get(0);
        assertThat(profile.hotkeys()).containsExactly(new HotkeyGroup(0, 0, 1, 0), new HotkeyGroup(3, 1, 0, 2));
        assertThat(profile.mix())
                .containsAllEntriesOf(Map.of(
                        Kind.SELECTION,
                        1,
                        Kind.TRAINING,
                        1,
                        Kind.HOTKEY,
                        6,
                        Kind.ATTACK,
                        1,
                        Kind.MOVEMENT,
                        1,
                        Kind.ABILITY,
                        1,
                        Kind.OTHER,
                        0));
    }

    @Test
    void theLabelledGamesGetTheirLabelsAndTheMixAddsUpToTheCommandCount() throws IOException {
        List<JsonNode> labels = Corpus.lines("openings/expected.jsonl");
        assertThat(labels).isNotEmpty();
        for (JsonNode label : labels) {
            Replay replay = Replay.read(
                    Corpus.path("openings").resolve(label.get("file").asText()));
            assertThat(Opening.allOf(replay))
                    .as(label.toString())
                    .filteredOn(opening ->
                            opening.player().slot() == label.get("slot").asInt())
                    .map(opening -> opening.name().orElse(null))
                    .containsExactly(label.get("opening").asText());
            Analysis analysis = Analysis.of(replay);
            for (ActionProfile profile : ActionProfile.allOf(replay)) {
                assertThat(profile.mix().values().stream()
                                .mapToInt(Integer::intValue)
                                .sum())
                        .isEqualTo(analysis.player(profile.player()).commandCount());
            }
        }
    }
}
