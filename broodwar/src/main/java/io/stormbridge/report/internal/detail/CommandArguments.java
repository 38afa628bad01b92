package io.stormbridge.report.internal.detail;

import io.stormbridge.replay.Command;
import io.stormbridge.replay.RawCommand;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Turns a command's record components into a map of names and plain values. It uses reflection, so that the JSON always
 * has the same fields as the records.
 */
final class CommandArguments {
    private static final ClassValue<List<Method>> ACCESSORS = new ClassValue<>() {
        @Override
        protected List<Method> computeValue(Class<?> type) {
            Method[] accessors = Arrays.stream(type.getRecordComponents())
                    .filter(component -> component.getType() != RawCommand.class)
                    .map(RecordComponent::getAccessor)
                    .toArray(Method[]::new);
            // This spares each call a check of its caller.
            AccessibleObject.setAccessible(accessors, true);
            return List.of(accessors);
        }
    };

    private CommandArguments() {}

    static Map<String, Object> of(Command command) {
        Map<String, Object> arguments = new LinkedHashMap<>();
        for (Method accessor : ACCESSORS.get(command.getClass())) {
            try {
                arguments.put(accessor.getName(), plain(accessor.invoke(command)));
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + accessor, e);
            }
        }
        return Collections.unmodifiableMap(arguments);
    }

    private static Object plain(Object value) {
        if (value instanceof Number || value instanceof Boolean || value instanceof List) {
            return value;
        }
        return value instanceof Enum<?> constant ? constant.name().toLowerCase(Locale.ROOT) : value.toString();
    }
}
