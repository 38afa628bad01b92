package io.stormbridge.server.json;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.PlayerColor;
import io.stormbridge.chk.Tech;
import io.stormbridge.chk.Unit;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.chk.internal.record.RecordReflection;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.trigger.Briefing;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * Converts the records of a map, such as units and triggers, to JSON values and back. It works by reflection: each
 * component of a record becomes a field of the same name. Known unit types, techs, upgrades and player groups are
 * written by name, and read by name or number.
 */
final class ScenarioJsonValues {
    private static final String TYPE = "type";
    private static final List<String> UNIT_ESSENTIALS = List.of("serial", "x", "y", "typeId", "owner");

    /** Records with fields that may be left out, and the values that those then have. */
    private static final Map<Class<?>, Object> USUAL = Map.of(
            Unit.class, Unit.of(new UnitType(0), 0, 0, 0),
            Trigger.class, Trigger.of(),
            Briefing.class, new Briefing(List.of(), List.of(), 0));

    private ScenarioJsonValues() {}

    /** Converts one level: what a list or a map in the result holds is still the model's. */
    static Object write(Object value) {
        if (value instanceof UnitType unit) {
            return unit.isKnown() ? unit.name() : unit.id();
        } else if (value instanceof Tech tech) {
            return tech.isKnown() ? tech.name() : tech.id();
        } else if (value instanceof Upgrade upgrade) {
            return upgrade.isKnown() ? upgrade.name() : upgrade.id();
        } else if (value instanceof PlayerGroup group) {
            return group.isKnown() ? group.name() : group.id();
        } else if (value instanceof PlayerColor color) {
            return color.id().isPresent() ? color.id().getAsInt() : "#%06X".formatted(color.rgb());
        } else if (value instanceof Enum<?> constant) {
            return constant.name().toLowerCase(Locale.ROOT);
        } else if (value instanceof Double number) {
            return new BigDecimal(number);
        }
        return value instanceof Record ? writeRecord(value) : value;
    }

    private static Map<String, Object> writeRecord(Object record) {
        Map<String, Object> fields = new LinkedHashMap<>();
        if (Arrays.stream(record.getClass().getInterfaces()).anyMatch(Class::isSealed)) {
            fields.put(TYPE, record.getClass().getSimpleName());
        } else if (record instanceof Unit unit) {
            fields.put(TYPE, unit.type());
        }
        RecordReflection type = RecordReflection.of(record.getClass());
        for (int i = 0; i < type.components().size(); i++) {
            Object value = type.get(record, i);
            if (!usual(record.getClass(), i).equals(Optional.of(value))) {
                fields.put(type.components().get(i).getName(), value);
            }
        }
        if (record instanceof Unit) {
            fields.remove("typeId");
        }
        return fields;
    }

    private static Optional<Object> usual(Class<?> record, int component) {
        RecordReflection type = RecordReflection.of(record);
        String name = type.components().get(component).getName();
        boolean optional = record == Unit.class ? !UNIT_ESSENTIALS.contains(name) : name.equals("flags");
        return Optional.ofNullable(USUAL.get(record))
                .filter(usual -> optional)
                .map(usual -> type.get(usual, component));
    }

    static Object read(Type type, Object json, String place) {
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            Type element = arguments[arguments.length - 1];
            if (generic.getRawType() == List.class) {
                List<Object> list = new ArrayList<>();
                for (Object each : as(List.class, json, "a list", place)) {
                    list.add(read(element, each, UnsignedFields.element(place, list.size())));
                }
                return list;
            }
            return readRecord((Class<?>) generic.getRawType(), element, object(json, place), place);
        }
        Class<?> plain = (Class<?>) type;
        if (plain == String.class) {
            return as(String.class, json, "text in quotes", place);
        } else if (plain == boolean.class || plain == Boolean.class) {
            return as(Boolean.class, json, "true or false", place);
        } else if (plain == int.class || plain == Integer.class) {
            return integer(json, place);
        } else if (plain == long.class) {
            return whole(json, place);
        } else if (plain == double.class) {
            return as(BigDecimal.class, json, "a number", place).doubleValue();
        } else if (plain == UnitType.class) {
            return named(json, UnitType::find, UnitType::new, "unit type", place);
        } else if (plain == Tech.class) {
            return named(json, Tech::find, Tech::new, "tech", place);
        } else if (plain == Upgrade.class) {
            return named(json, Upgrade::find, Upgrade::new, "upgrade", place);
        } else if (plain == PlayerGroup.class) {
            return named(json, PlayerGroup::find, PlayerGroup::new, "player or group", place);
        } else if (plain == PlayerColor.class) {
            return named(json, ScenarioJsonValues::mixedColor, PlayerColor::ofId, "colour (#RRGGBB)", place);
        } else if (plain.isEnum()) {
            return choice(plain.getEnumConstants(), each -> write(each).toString(), json, place);
        }
        Map<Object, Object> fields = object(json, place);
        if (plain.isSealed()) {
            Object name = take(fields, TYPE, place);
            return readRecord(
                    choice(plain.getPermittedSubclasses(), Class::getSimpleName, name, place + "." + TYPE),
                    plain,
                    fields,
                    place);
        }
        if (plain == Unit.class) {
            UnitType unit = (UnitType) read(UnitType.class, take(fields, TYPE, place), place + "." + TYPE);
            fields.putIfAbsent("typeId", BigDecimal.valueOf(unit.id()));
        }
        return readRecord(plain, plain, fields, place);
    }

    /** Reads an object whose keys are numbers. */
    static Map<Integer, Object> readMap(Type valueType, Object json, String place) {
        Map<Integer, Object> map = new TreeMap<>();
        object(json, place).forEach((key, value) -> {
            if (!key.toString().matches("0|[1-9][0-9]{0,8}")) {
                throw new EditRefusedException(place + "." + key, "the key must be a number");
            }
            map.put(Integer.valueOf(key.toString()), read(valueType, value, place + "." + key));
        });
        return map;
    }

    /** A generic record has one type variable, for which {@code argument} stands. */
    private static Object readRecord(Class<?> record, Type argument, Map<Object, Object> fields, String place) {
        RecordReflection type = RecordReflection.of(record);
        List<String> names =
                type.components().stream().map(each -> each.getName()).toList();
        for (Object name : fields.keySet()) {
            if (!names.contains(name.toString())) {
                throw new EditRefusedException(
                        place + "." + name, "no such field; " + record.getSimpleName() + " has " + names);
            }
        }
        Object[] values = new Object[names.size()];
        for (int i = 0; i < values.length; i++) {
            String name = names.get(i);
            Type declared = type.components().get(i).getGenericType();
            Optional<Object> usual = fields.containsKey(name) ? Optional.empty() : usual(record, i);
            if (usual.isPresent()) {
                values[i] = usual.get();
            } else if (type.components().get(i).getType() == Map.class) {
                values[i] = readMap(argument, take(fields, name, place), place + "." + name);
            } else {
                values[i] = read(
                        declared instanceof TypeVariable ? argument : declared,
                        take(fields, name, place),
                        place + "." + name);
            }
        }
        return type.create(values);
    }

    private static Object take(Map<Object, Object> fields, String name, String place) {
        Object value = fields.remove(name);
        if (value == null) {
            throw new EditRefusedException(place + "." + name, "is missing");
        }
        return value;
    }

    private static Map<Object, Object> object(Object json, String place) {
        Map<?, ?> fields = as(Map.class, json, "an object in braces", place);
        return new LinkedHashMap<>(fields);
    }

    private static <T> T choice(T[] choices, Function<T, String> name, Object json, String place) {
        String wanted = as(String.class, json, "a name in quotes", place);
        for (T choice : choices) {
            if (name.apply(choice).equalsIgnoreCase(wanted.strip())) {
                return choice;
            }
        }
        throw new EditRefusedException(
                place,
                "\"" + wanted + "\" is not one of "
                        + Arrays.stream(choices).map(name).toList());
    }

    private static <T> T named(
            Object json, Function<String, Optional<T>> find, IntFunction<T> ofId, String kind, String place) {
        if (json instanceof String name) {
            return find.apply(name)
                    .orElseThrow(() -> new EditRefusedException(place, "no " + kind + " is called \"" + name + "\""));
        }
        return ofId.apply(integer(json, place));
    }

    private static Optional<PlayerColor> mixedColor(String text) {
        return text.matches("#\\p{XDigit}{6}")
                ? Optional.of(PlayerColor.ofRgb(Integer.decode(text)))
                : Optional.empty();
    }

    private static int integer(Object json, String place) {
        long value = whole(json, place);
        if (value != (int) value) {
            throw new EditRefusedException(place, value + " is out of range");
        }
        return (int) value;
    }

    private static long whole(Object json, String place) {
        // EUD addresses and masks are written in hexadecimal, which JSON's numbers lack.
        if (json instanceof String text && text.matches("0x\\p{XDigit}{1,8}")) {
            return Long.decode(text);
        }
        try {
            return as(BigDecimal.class, json, "a number", place).longValueExact();
        } catch (ArithmeticException e) {
            throw new EditRefusedException(place, json + " is not a whole number in range");
        }
    }

    private static <T> T as(Class<T> type, Object json, String expected, String place) {
        if (!type.isInstance(json)) {
            throw new EditRefusedException(place, "must be " + expected);
        }
        return type.cast(json);
    }
}
