package io.stormbridge.chk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Comparison;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import io.stormbridge.replay.Replay;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The short ways to open a map and add to it, and the check of its triggers' locations. */
class ScenarioShortcutsTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");
    private static final Path SAMPLE = EXAMPLES.resolve("sample.scx");
    private static final PlayerGroup FIRST = PlayerGroup.player(0);
    private static final UnitType MARINE = UnitType.named("Marine");

    private static Scenario withSpawn() throws IOException {
        return Scenario.read(SAMPLE).withTriggers(List.of()).plusLocation("Spawn", Area.ofTiles(1, 1, 3, 3));
    }

    @Test
    void aMapIsReadFromBytesWithoutOptions() throws IOException {
        byte[] file = Files.readAllBytes(SAMPLE);
        assertThat(Scenario.read(file).toArchive()).isEqualTo(file);
    }

    @Test
    void aStreamIsReadWithinTheLimitsAndLeftOpen() throws IOException {
        try (InputStream in = Files.newInputStream(SAMPLE)) {
            assertThat(Chk.read(in).asByteBuffer()).isEqualTo(Chk.read(SAMPLE).asByteBuffer());
            assertThat(in.read()).isEqualTo(-1);
        }
        InputStream large = new ByteArrayInputStream(Files.readAllBytes(SAMPLE));
        assertThatThrownBy(() -> Chk.read(large, ReadOptions.defaults().withMaxInputBytes(100)))
                .hasMessageContaining("maxInputBytes");
    }

    @Test
    void aReplaysMapIsEditedAndTheReplayStaysAsItIs() throws IOException {
        Replay replay = Replay.read(EXAMPLES.resolve("sample.rep"));
        byte[] saved = Scenario.of(replay.map()).withTitle("Mine").toArchive();
        assertThat(Chk.read(saved).title()).isEqualTo("Mine");
        assertThat(replay.map().strippedTitle()).isEqualTo("Stormbridge Bay");
    }

    @Test
    void aScenarioKeepsTheEncodingThatItsChkWasReadWith() throws IOException {
        Charset cyrillic = Charset.forName("windows-1251");
        Chk chk = Chk.read(SAMPLE, ReadOptions.defaults().withEncoding(cyrillic));
        assertThat(Scenario.of(chk).withTitle("Мост").chk().titleBytes()).isEqualTo("Мост".getBytes(cyrillic));
    }

    @Test
    void triggersAndUnitsAreAddedWithoutAList() throws IOException {
        Scenario map = withSpawn();
        Trigger hello = Trigger.of(FIRST).then(new Action.DisplayText("Hello"));
        assertThat(map.plusTriggers(hello, hello.preserved()).triggers()).containsExactly(hello, hello.preserved());
        assertThat(map.plusUnits(Unit.of(MARINE, 0, 64, 64)).units())
                .hasSize(map.units().size() + 1);
    }

    @Test
    void theCheckNamesASwappedCountAndLocation() throws IOException {
        Scenario map = withSpawn();
        Location spawn = map.location("Spawn").orElseThrow();
        Trigger right = Trigger.of(FIRST).then(new Action.CreateUnit(FIRST, MARINE, 12, spawn));
        Trigger swapped = right.then(new Action.CreateUnit(FIRST, MARINE, spawn.number(), 12));

        assertThat(map.plusTriggers(right).checkLocations().triggers()).containsExactly(right);
        assertThatThrownBy(map.plusTriggers(right, swapped)::checkLocations)
                .isInstanceOf(EditRefusedException.class)
                .hasMessage("triggers[1].actions[1].location: the map has no location 12");
    }

    @Test
    void theCheckCoversConditionsAndSecondLocations() throws IOException {
        Scenario map = withSpawn();
        Trigger empty = Trigger.of(FIRST);
        assertThatThrownBy(
                        map.plusTriggers(empty.when(new Condition.Brings(FIRST, MARINE, 9, Comparison.AT_MOST, 1)))
                                ::checkLocations)
                .hasMessageStartingWith("triggers[0].conditions[0].location");
        assertThatThrownBy(
                        map.plusTriggers(empty.then(new Action.MoveUnit(FIRST, MARINE, 1, Location.ANYWHERE, 9)))
                                ::checkLocations)
                .hasMessageStartingWith("triggers[0].actions[0].destination");
        assertThatThrownBy(
                        map.plusTriggers(empty.then(new Action.MoveLocation(FIRST, MARINE, Location.ANYWHERE, 9)))
                                ::checkLocations)
                .hasMessageStartingWith("triggers[0].actions[0].moved");
    }

    @Test
    void theCheckSkipsWhatTheGameSkips() throws IOException {
        Action lost = new Action.CenterView(9);
        Scenario map = withSpawn()
                .plusTriggers(
                        Trigger.of(FIRST).then(new Action.Disabled(lost)),
                        new Trigger(List.of(FIRST), List.of(), List.of(lost), Trigger.DISABLED));
        assertThat(map.checkLocations()).isSameAs(map);
    }

    @Test
    void everyMapHasAnAnywhere() throws IOException {
        Location renamed = new Location(Location.ANYWHERE, "Partout", Area.ofTiles(0, 0, 8, 8), 0);
        assertThat(withSpawn().withLocations(List.of(renamed)).anywhere()).isEqualTo(renamed);

        Scenario bare = withSpawn().withLocations(List.of());
        assertThat(bare.anywhere().area())
                .isEqualTo(Area.ofTiles(0, 0, bare.chk().width(), bare.chk().height()));
        assertThat(bare.anywhere().number()).isEqualTo(Location.ANYWHERE);
    }
}
