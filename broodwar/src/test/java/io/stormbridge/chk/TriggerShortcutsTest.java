package io.stormbridge.chk;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TriggerShortcutsTest {
    private static final Set<String> LOCATION_COMPONENTS = Set.of("location", "destination", "moved");
    private static final PlayerGroup FIRST = PlayerGroup.player(0);
    private static final UnitType MARINE = UnitType.named("Marine");

    static Stream<Class<?>> entriesWithALocation() {
        return Stream.of(Action.class, Condition.class)
                .flatMap(kind -> Stream.of(kind.getPermittedSubclasses()))
                .filter(type -> Stream.of(type.getRecordComponents()).anyMatch(TriggerShortcutsTest::isLocation));
    }

    /** Each argument has another value, so a constructor that mixes two of them up is caught. */
    @ParameterizedTest
    @MethodSource("entriesWithALocation")
    void aLocationCanStandInForItsNumber(Class<?> type) throws ReflectiveOperationException {
        RecordComponent[] components = type.getRecordComponents();
        Class<?>[] types = Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new);
        Object[] values = new Object[types.length];
        Arrays.setAll(values, i -> sample(types[i], i + 1));
        Object byNumber = type.getConstructor(types).newInstance(values);

        for (int i = 0; i < types.length; i++) {
            if (isLocation(components[i])) {
                types[i] = Location.class;
                values[i] = new Location(i + 1, "Here", Area.ofTiles(0, 0, 1, 1), 0);
            }
        }
        assertThat(type.getConstructor(types).newInstance(values)).isEqualTo(byNumber);
    }

    @Test
    void aPreservedTriggerKeepsItsOtherFlagsAndItsSteps() {
        Trigger once = Trigger.of(FIRST).then(new Action.DisplayText("Hello"));
        Trigger disabled = new Trigger(once.owners(), once.conditions(), once.actions(), Trigger.DISABLED);
        assertThat(disabled.preserved().flags()).isEqualTo(Trigger.DISABLED | Trigger.PRESERVED);
        assertThat(once.preserved().actions()).containsExactly(new Action.DisplayText("Hello", true));
    }

    private static boolean isLocation(RecordComponent component) {
        return LOCATION_COMPONENTS.contains(component.getName());
    }

    private static Object sample(Class<?> type, int number) {
        if (type.isEnum()) {
            return type.getEnumConstants()[0];
        }
        return switch (type.getSimpleName()) {
            case "int", "long" -> number;
            case "boolean" -> true;
            case "String" -> "text " + number;
            case "PlayerGroup" -> PlayerGroup.player(number);
            case "UnitType" -> MARINE;
            default -> throw new AssertionError("no sample of " + type);
        };
    }
}
