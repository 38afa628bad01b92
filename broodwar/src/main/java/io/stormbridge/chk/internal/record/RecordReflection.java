package io.stormbridge.chk.internal.record;

import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;

/** Reads the components of a public record class, and creates its instances, by reflection. */
public final class RecordReflection {
    private static final ClassValue<RecordReflection> KNOWN = new ClassValue<>() {
        @Override
        protected RecordReflection computeValue(Class<?> type) {
            return new RecordReflection(type);
        }
    };

    private final List<RecordComponent> components;
    private final Constructor<?> constructor;

    private RecordReflection(Class<?> type) {
        components = List.of(type.getRecordComponents());
        try {
            constructor = type.getConstructor(
                    components.stream().map(RecordComponent::getType).toArray(Class<?>[]::new));
        } catch (NoSuchMethodException e) {
            throw new LinkageError("cannot make " + type, e);
        }
    }

    /** Returns the description of a record class. */
    public static RecordReflection of(Class<?> type) {
        return KNOWN.get(type);
    }

    /** Returns the components in their order. */
    public List<RecordComponent> components() {
        return components;
    }

    /** Returns one component of a record. */
    public Object get(Object record, int index) {
        RecordComponent component = components.get(index);
        try {
            return Objects.requireNonNull(component.getAccessor().invoke(record), component.getName());
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot read " + component, e);
        }
    }

    /** Makes a record of all its components. */
    public Object create(Object... values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot call " + constructor, e);
        }
    }
}
