package io.stormbridge.chk;

import static io.stormbridge.chk.ScenarioTest.open;
import static io.stormbridge.chk.ScenarioTest.section;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.chk.internal.record.RecordReflection;
import io.stormbridge.chk.internal.record.StoredCode;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Briefing;
import io.stormbridge.chk.trigger.BriefingAction;
import io.stormbridge.chk.trigger.Comparison;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.Modifier;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import io.stormbridge.fixture.ChkBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TriggersTest {
    private static final Trigger EMPTY = Trigger.of(PlayerGroup.ALL_PLAYERS);
    private static final Trigger EUD = EMPTY.then(
            new Action.SetDeaths(new PlayerGroup(-11_421), new UnitType(60_000), Modifier.ADD, 0xFFFF_FFFFL));

    @Test
    void everyConditionAndActionReadsBackAsWritten() throws IOException {
        List<Trigger> conditions =
                samples(Condition.class).stream().map(EMPTY::when).toList();
        List<Trigger> actions = samples(Action.class).stream().map(EMPTY::then).toList();
        List<Briefing> briefing = List.of(new Briefing(EMPTY.owners(), samples(BriefingAction.class), 0));
        Scenario map = open(new ChkBuilder(2, 2));

        assertThat(map.withTriggers(conditions).triggers()).hasSize(23).isEqualTo(conditions);
        assertThat(map.withTriggers(actions).triggers()).hasSize(60).isEqualTo(actions);
        assertThat(map.withBriefings(briefing).briefings()).isEqualTo(briefing);
    }

    @Test
    void argumentsLieWhereTheGameReadsThem() throws IOException {
        Trigger trigger = Trigger.of(PlayerGroup.force(1))
                .when(new Condition.Brings(PlayerGroup.FOES, new UnitType(37), 5, Comparison.EXACTLY, 7))
                .then(new Action.Disabled(new Action.MoveUnit(PlayerGroup.player(2), new UnitType(65), 9, 4, 6)));
        byte[] stored = section(open(new ChkBuilder(2, 2)).withTriggers(List.of(trigger)), "TRIG");

        assertThat(HexFormat.of().formatHex(stored, 0, 20)).isEqualTo("050000000e0000000700000025000a0300100000");
        assertThat(HexFormat.of().formatHex(stored, 320, 352))
                .isEqualTo("04000000" + "0".repeat(24) + "02000000060000004100270912000000");
        assertThat(stored[2372 + 19]).isOne();
    }

    @Test
    void junkAndUnknownTypesSurviveAnEditOfTheirTrigger() throws IOException {
        byte[] stored = new byte[2400];
        ByteBuffer.wrap(stored)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(320 + 12, 0xBADF00D)
                .put(320 + 26, (byte) 1)
                .put(352 + 26, (byte) 200);
        Scenario map = open(new ChkBuilder(2, 2).with("TRIG", stored));
        Trigger trigger = map.triggers().get(0);

        assertThat(trigger.actions()).hasExactlyElementsOfTypes(Action.Victory.class, Action.Raw.class);
        assertThat(section(map.withTriggers(List.of(trigger.then(new Action.Draw()))), "TRIG"))
                .startsWith(Arrays.copyOf(stored, 384));
    }

    @Test
    void anEudMapKeepsItsValuesAndTheAddressesInItsStringTable() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2).string(new byte[] {1, 2, 3})).withTriggers(List.of(EUD));
        byte[] before = section(map, "STR ");
        Scenario edited = map.withTitle("A longer title than before");

        assertThat(edited.triggers()).containsExactly(EUD);
        assertThat(edited.title()).isEqualTo("A longer title than before");
        assertThat(Arrays.copyOfRange(section(edited, "STR "), 4, before.length))
                .isEqualTo(Arrays.copyOfRange(before, 4, before.length));
        assertThatThrownBy(() -> map.withSwitchNames(Map.of(0, "No room"))).hasMessageContaining("EUD");
    }

    @Test
    void whatDoesNotFitIsRefusedWithItsPlace() throws IOException {
        Scenario map = open(new ChkBuilder(2, 2));
        Action crowd = new Action.CreateUnit(PlayerGroup.FOES, new UnitType(0), 256, 1);
        assertThatThrownBy(() -> map.withTriggers(List.of(EMPTY, EMPTY.then(crowd))))
                .hasMessage("triggers[1].actions[0].count: must be from 0 to 255, not 256");
        Trigger tooLong = new Trigger(List.of(), Collections.nCopies(17, new Condition.Always()), List.of(), 0);
        assertThatThrownBy(() -> map.withTriggers(List.of(tooLong)))
                .hasMessage("triggers[0].conditions: there is room for 16, not 17");
    }

    /** Gives each argument its own value, so that two which share a field would show. */
    private static <T> List<T> samples(Class<T> family) {
        return Arrays.stream(family.getPermittedSubclasses())
                .filter(kind -> kind.isAnnotationPresent(StoredCode.class))
                .map(RecordReflection::of)
                .map(type -> family.cast(type.create(type.components().stream()
                        .map(each -> sample(
                                each.getType(),
                                each.getName(),
                                type.components().indexOf(each) + 1))
                        .toArray())))
                .toList();
    }

    private static Object sample(Class<?> type, String name, int n) {
        if (type.isEnum()) {
            return type.getEnumConstants()[1];
        }
        return Map.<Class<?>, Object>of(
                        int.class,
                        n,
                        long.class,
                        0xF000_0000L + n,
                        boolean.class,
                        true,
                        PlayerGroup.class,
                        new PlayerGroup(10 + n),
                        UnitType.class,
                        new UnitType(100 + n))
                .getOrDefault(type, name.substring(0, Math.min(4, name.length())));
    }
}
