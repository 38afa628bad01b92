package io.stormbridge.server.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.ReplayReport.PlayerEntry;
import io.stormbridge.report.internal.PlayerEntryList;
import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes trees of records, maps, iterables, strings, numbers and booleans as JSON. Jackson's data binding could do the
 * same, but loading it takes longer than the rest of a command.
 */
public final class RecordJson {
    private static final JsonFactory FACTORY = new JsonFactoryBuilder()
            .characterEscapes(new TerminalEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM)
            .build();

    private static final ClassValue<Component[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected Component[] computeValue(Class<?> type) {
            return Arrays.stream(type.getRecordComponents())
                    .map(each -> new Component(new SerializedString(each.getName()), each.getAccessor()))
                    .toArray(Component[]::new);
        }
    };

    /** A component of a record, whose name is encoded only once. */
    private record Component(SerializedString name, Method accessor) {
        Component {
            // Where it is allowed, this spares each call a check of its caller.
            accessor.trySetAccessible();
        }

        @Nullable
        Object valueIn(Record record) {
            try {
                return accessor.invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + accessor, e);
            }
        }
    }

    private RecordJson() {}

    /** Writes the value in UTF-8 as one line. */
    public static void writeLine(Object value, OutputStream out) throws IOException {
        try (JsonGenerator json = FACTORY.createGenerator(out)) {
            write(value, json);
            json.writeRaw('\n');
        }
    }

    /**
     * Returns the components of a public record by name, in their order, for callers that add fields of their own. A
     * {@link ReplayReport} also gets its {@link ReplayReport#gameKey}, and each of its players {@link
     * ReplayReport#headerColorId}.
     */
    public static Map<String, @Nullable Object> fields(Record record) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (Component component : COMPONENTS.get(record.getClass())) {
            fields.put(component.name().getValue(), component.valueIn(record));
        }
        if (record instanceof ReplayReport report) {
            fields.put(
                    "players",
                    report.players().stream()
                            .map(player -> playerFields(report, player))
                            .toList());
            fields.put(PlayerEntryList.GAME_KEY_FIELD, report.gameKey().orElse(null));
        }
        return fields;
    }

    private static Map<String, @Nullable Object> playerFields(ReplayReport report, PlayerEntry player) {
        Map<String, @Nullable Object> fields = fields(player);
        fields.put(PlayerEntryList.HEADER_COLOR_FIELD, report.headerColorId(player));
        return fields;
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value instanceof Integer number) {
            json.writeNumber(number);
        } else if (value instanceof String text) {
            json.writeString(text);
        } else if (value instanceof Boolean flag) {
            json.writeBoolean(flag);
        } else if (value instanceof ReplayReport report) {
            write(fields(report), json);
        } else if (value instanceof Record record) {
            json.writeStartObject();
            for (Component component : COMPONENTS.get(record.getClass())) {
                json.writeFieldName(component.name());
                write(component.valueIn(record), json);
            }
            json.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : map.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> elements) {
            json.writeStartArray();
            for (Object element : elements) {
                write(element, json);
            }
            json.writeEndArray();
        } else if (value instanceof Enum<?> constant) {
            json.writeString(constant.name().toLowerCase(Locale.ROOT));
        } else {
            json.writeObject(value);
        }
    }

    /** JSON lets DEL and the C1 controls through, and terminals act on them. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1L;
        private static final int DEL = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DEL] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            return Character.isISOControl(c) ? new SerializedString("\\u%04X".formatted(c)) : null;
        }
    }
}
