package io.stormbridge.chk.internal.edit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.edit.TriggerEntryLayout.Field;
import io.stormbridge.chk.internal.record.RecordReflection;
import io.stormbridge.chk.internal.record.StoredCode;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.chk.trigger.BriefingAction;
import io.stormbridge.chk.trigger.Condition;
import io.stormbridge.chk.trigger.PlayerGroup;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Converts trigger conditions, trigger actions or briefing actions between their stored bytes and the public records.
 * It works by reflection, so there is no code for each kind. A record's {@link StoredCode} annotation gives its stored
 * type number, and each component's name selects a field in {@link TriggerEntryLayout}.
 */
final class TriggerEntryCodec<T> {
    private static final int DISABLED = 2;
    private static final int ALWAYS_DISPLAY = 4;
    private static final int USES_PROPERTIES = 8;
    private static final int USES_UNIT = 0x10;
    private static final char MASK_MARKER = 'S' | 'C' << 8;
    private static final int MASKED = 0x100;
    private static final int SWITCH_SET = 2;
    private static final int SWITCH_CLEAR = 3;

    /** The arguments whose field is wider than what they can refer to. */
    private static final Map<String, Integer> HIGHEST =
            Map.of("location", 255, "destination", 255, "moved", 255, "switchNumber", 255, "properties", 64, "slot", 3);

    private static final ClassValue<Map<Long, Object>> CONSTANTS = new ClassValue<>() {
        @Override
        protected Map<Long, Object> computeValue(Class<?> type) {
            Map<Long, Object> byCode = new HashMap<>();
            for (Object constant : type.getEnumConstants()) {
                byCode.put(code((Enum<?>) constant), constant);
            }
            return byCode;
        }
    };

    static final TriggerEntryCodec<Condition> CONDITIONS = new TriggerEntryCodec<>(
            Condition.class, TriggerEntryLayout.CONDITION, Condition.Disabled.class, Condition.Raw.class);
    static final TriggerEntryCodec<Action> ACTIONS =
            new TriggerEntryCodec<>(Action.class, TriggerEntryLayout.ACTION, Action.Disabled.class, Action.Raw.class);
    static final TriggerEntryCodec<BriefingAction> BRIEFING_ACTIONS = new TriggerEntryCodec<>(
            BriefingAction.class, TriggerEntryLayout.ACTION, BriefingAction.Disabled.class, BriefingAction.Raw.class);

    private final Class<T> family;
    private final TriggerEntryLayout layout;
    private final Class<? extends T> disabled;
    private final Class<? extends T> raw;
    private final Map<Integer, RecordReflection> kinds = new HashMap<>();

    private TriggerEntryCodec(
            Class<T> family, TriggerEntryLayout layout, Class<? extends T> disabled, Class<? extends T> raw) {
        this.family = family;
        this.layout = layout;
        this.disabled = disabled;
        this.raw = raw;
        for (Class<?> kind : family.getPermittedSubclasses()) {
            StoredCode code = kind.getAnnotation(StoredCode.class);
            if (code != null) {
                RecordReflection type = RecordReflection.of(kind);
                boolean masked = type.components().stream()
                        .anyMatch(each -> each.getName().equals("mask"));
                kinds.put(masked ? code.value() | MASKED : code.value(), type);
            }
        }
    }

    TriggerEntryLayout layout() {
        return layout;
    }

    List<T> readAll(ByteBuffer trigger, MergedSections stored) {
        return layout.entries(trigger).stream()
                .map(entry -> read(entry, stored))
                .toList();
    }

    T read(ByteBuffer entry, MergedSections stored) {
        Object typed = typed(entry, stored);
        if (typed == null) {
            return family.cast(RecordReflection.of(raw)
                    .create(HexFormat.of()
                            .formatHex(UnsignedFields.copy(entry, layout.size()).array())));
        }
        return family.cast(
                (entry.get(layout.flags()) & DISABLED) == 0
                        ? typed
                        : RecordReflection.of(disabled).create(typed));
    }

    private @Nullable Object typed(ByteBuffer entry, MergedSections stored) {
        int type = UnsignedFields.u8(entry, layout.type());
        boolean masked = entry.getChar(layout.marker()) == MASK_MARKER && kinds.containsKey(type | MASKED);
        RecordReflection kind = kinds.get(masked ? type | MASKED : type);
        if (kind == null) {
            return null;
        }
        Object[] arguments = new Object[kind.components().size()];
        for (int i = 0; i < arguments.length; i++) {
            Object argument = argument(kind.components().get(i), entry, stored);
            if (argument == null) {
                return null;
            }
            arguments[i] = argument;
        }
        return kind.create(arguments);
    }

    /** Returns nothing for a number that the argument's type cannot stand for. */
    private @Nullable Object argument(RecordComponent component, ByteBuffer entry, MergedSections stored) {
        String name = component.getName();
        Class<?> type = component.getType();
        Field field = layout.argument(name);
        long value = field.get(entry);
        if (type == long.class) {
            return value;
        } else if (type == int.class) {
            return value <= highest(name, field) ? Integer.valueOf((int) value) : null;
        } else if (type == PlayerGroup.class) {
            return new PlayerGroup((int) value);
        } else if (type == UnitType.class) {
            return new UnitType((int) value);
        } else if (type.isEnum()) {
            return CONSTANTS.get(type).get(value);
        }
        return switch (name) {
            case "alwaysDisplay" -> (value & ALWAYS_DISPLAY) != 0;
            case "set" -> (value == SWITCH_SET || value == SWITCH_CLEAR) ? Boolean.valueOf(value == SWITCH_SET) : null;
            case "script" ->
                new String(
                        UnsignedFields.allocate(Integer.BYTES)
                                .putInt((int) value)
                                .array(),
                        ISO_8859_1);
            default -> stored.text(entry, field.at(), field.width());
        };
    }

    /** Writes into an entry of zeros. */
    void write(T value, ByteBuffer entry, ScenarioEdit edit, String place) {
        RecordReflection kind = RecordReflection.of(value.getClass());
        if (raw.isInstance(value)) {
            writeRaw((String) kind.get(value, 0), entry, place + ".hex");
        } else if (disabled.isInstance(value)) {
            write(
                    family.cast(kind.get(value, 0)),
                    entry,
                    edit,
                    place + "." + kind.components().get(0).getName());
            addFlag(entry, DISABLED);
        } else {
            entry.put(layout.type(), (byte)
                    Objects.requireNonNull(value.getClass().getAnnotation(StoredCode.class))
                            .value());
            for (int i = 0; i < kind.components().size(); i++) {
                String name = kind.components().get(i).getName();
                writeArgument(name, kind.get(value, i), entry, edit, place + "." + name);
            }
        }
    }

    private void writeArgument(String name, Object value, ByteBuffer entry, ScenarioEdit edit, String place) {
        Field field = layout.argument(name);
        switch (name) {
            case "text", "sound" -> edit.text(entry, field.at(), field.width(), (String) value, place);
            case "alwaysDisplay" -> addFlag(entry, (Boolean) value ? ALWAYS_DISPLAY : 0);
            case "script" -> entry.put(field.at(), script((String) value, place));
            default -> {
                long number = number(value);
                UnsignedFields.require(number, 0, highest(name, field), place);
                UnsignedFields.put(entry, field.at(), field.width(), number, place);
            }
        }
        switch (name) {
            case "unit" -> addFlag(entry, USES_UNIT);
            case "properties" -> addFlag(entry, USES_PROPERTIES);
            case "mask" -> entry.putChar(layout.marker(), MASK_MARKER);
            default -> {}
        }
    }

    private static long number(Object value) {
        if (value instanceof PlayerGroup group) {
            return Integer.toUnsignedLong(group.id());
        } else if (value instanceof UnitType unit) {
            return unit.id();
        } else if (value instanceof Boolean set) {
            return set ? SWITCH_SET : SWITCH_CLEAR;
        }
        return value instanceof Enum<?> constant ? code(constant) : ((Number) value).longValue();
    }

    private static long highest(String name, Field field) {
        return HIGHEST.containsKey(name) ? HIGHEST.get(name) : UnsignedFields.max(field.width());
    }

    private static byte[] script(String id, String place) {
        if (id.length() != Integer.BYTES || !ISO_8859_1.newEncoder().canEncode(id)) {
            throw new EditRefusedException(place, "an AI script's id is four letters, such as TMCx");
        }
        return id.getBytes(ISO_8859_1);
    }

    private void writeRaw(String hex, ByteBuffer entry, String place) {
        if (hex.length() != 2 * layout.size() || !hex.chars().allMatch(HexFormat::isHexDigit)) {
            throw new EditRefusedException(place, "must be " + 2 * layout.size() + " hexadecimal digits");
        }
        entry.put(0, HexFormat.of().parseHex(hex));
        if (entry.get(layout.type()) == 0) {
            throw new EditRefusedException(place, "the type 0 would end the list");
        }
    }

    private void addFlag(ByteBuffer entry, int flag) {
        entry.put(layout.flags(), (byte) (entry.get(layout.flags()) | flag));
    }

    private static long code(Enum<?> constant) {
        try {
            StoredCode code =
                    constant.getDeclaringClass().getField(constant.name()).getAnnotation(StoredCode.class);
            return Objects.requireNonNull(code).value();
        } catch (NoSuchFieldException e) {
            throw new LinkageError("cannot read " + constant, e);
        }
    }
}
