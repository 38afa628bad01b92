package io.stormbridge.spark;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import io.stormbridge.report.ReplayReport;
import io.stormbridge.report.ReplayReport.PlayerEntry;
import io.stormbridge.report.internal.PlayerEntryList;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import scala.jdk.javaapi.CollectionConverters;

/**
 * Converts one type of report record to Spark rows, and gives their schema. The columns come from the record's
 * components by reflection, as the JSON fields do, so the two always agree.
 */
final class SparkRowConverter {
    private static final int USUAL_JSON_LENGTH = 128;
    private static final Map<Type, DataType> PLAIN = Map.of(
            int.class, DataTypes.IntegerType,
            Integer.class, DataTypes.IntegerType,
            long.class, DataTypes.LongType,
            Long.class, DataTypes.LongType,
            boolean.class, DataTypes.BooleanType,
            String.class, DataTypes.StringType);

    private final Method[] accessors;
    private final Column[] columns;
    private final StructType schema;

    private record Column(DataType type, UnaryOperator<Object> convert) {}

    SparkRowConverter(Class<?> type) {
        RecordComponent[] components = type.getRecordComponents();
        accessors = Arrays.stream(components).map(RecordComponent::getAccessor).toArray(Method[]::new);
        // This spares each call a check of its caller.
        AccessibleObject.setAccessible(accessors, true);
        columns = Arrays.stream(components)
                .map(component -> column(component.getGenericType()))
                .toArray(Column[]::new);
        StructType struct = new StructType();
        for (int i = 0; i < components.length; i++) {
            struct = struct.add(components[i].getName(), columns[i].type());
        }
        schema = struct;
    }

    StructType schema() {
        return schema;
    }

    /** Returns the record's values, after those of any leading columns. */
    Row row(Object record, @Nullable Object... leading) {
        @Nullable Object[] values = Arrays.copyOf(leading, leading.length + columns.length);
        for (int i = 0; i < columns.length; i++) {
            try {
                Object value = accessors[i].invoke(record);
                values[leading.length + i] =
                        value == null ? null : columns[i].convert().apply(value);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError("cannot read " + accessors[i], e);
            }
        }
        return RowFactory.create(values);
    }

    private static Column column(Type type) {
        DataType plain = PLAIN.get(type);
        if (plain != null) {
            return new Column(plain, value -> value);
        }
        if (type instanceof Class<?> kind && kind.isEnum()) {
            return new Column(
                    DataTypes.StringType, value -> ((Enum<?>) value).name().toLowerCase(Locale.ROOT));
        }
        if (type == ReplayReport.class) {
            return replayColumn();
        }
        if (type instanceof Class<?> kind && kind.isRecord()) {
            SparkRowConverter inner = new SparkRowConverter(kind);
            return new Column(inner.schema(), inner::row);
        }
        if (type instanceof ParameterizedType generic) {
            Type[] arguments = generic.getActualTypeArguments();
            if (generic.getRawType() == List.class && arguments[0] == PlayerEntry.class) {
                return playersColumn();
            }
            if (generic.getRawType() == List.class) {
                Column element = column(arguments[0]);
                return new Column(
                        DataTypes.createArrayType(element.type()),
                        value -> ((List<?>) value)
                                .stream().map(element.convert()).toArray());
            }
            if (generic.getRawType() == Map.class) {
                return mapColumn(PLAIN.get(arguments[1]));
            }
        }
        throw new IllegalArgumentException("no column type for " + type);
    }

    /** As in JSON, a replay's components are followed by the key of its game. */
    private static Column replayColumn() {
        SparkRowConverter reports = new SparkRowConverter(ReplayReport.class);
        return new Column(
                reports.schema().add(PlayerEntryList.GAME_KEY_FIELD, DataTypes.StringType),
                value -> append(
                        reports.row(value), ((ReplayReport) value).gameKey().orElseThrow()));
    }

    /** As in JSON, each player's components are followed by the header's colour number, which the list holds. */
    private static Column playersColumn() {
        SparkRowConverter entries = new SparkRowConverter(PlayerEntry.class);
        StructType player = entries.schema().add(PlayerEntryList.HEADER_COLOR_FIELD, DataTypes.IntegerType);
        return new Column(DataTypes.createArrayType(player), value -> {
            PlayerEntryList players = (PlayerEntryList) value;
            return players.stream()
                    .map(entry -> append(entries.row(entry), players.headerColorId(entry)))
                    .toArray();
        });
    }

    private static Row append(Row row, Object last) {
        Object[] values = new Object[row.size() + 1];
        Arrays.setAll(values, i -> i < row.size() ? row.get(i) : last);
        return RowFactory.create(values);
    }

    /** A map whose values have no one type becomes JSON text. */
    private static Column mapColumn(@Nullable DataType values) {
        return values == null
                ? new Column(DataTypes.StringType, SparkRowConverter::json)
                : new Column(
                        DataTypes.createMapType(DataTypes.StringType, values),
                        value -> CollectionConverters.asScala((Map<?, ?>) value));
    }

    private static String json(Object value) {
        StringBuilder text = new StringBuilder(USUAL_JSON_LENGTH);
        appendJson(value, text);
        return text.toString();
    }

    /** Jackson's generator takes longer to set up than a command's few arguments take to write. */
    private static void appendJson(Object value, StringBuilder text) {
        if (value instanceof Integer number) {
            text.append(number.intValue());
        } else if (value instanceof String string) {
            JsonStringEncoder.getInstance().quoteAsString(string, text.append('"'));
            text.append('"');
        } else if (value instanceof List<?> list) {
            text.append('[');
            for (int i = 0; i < list.size(); i++) {
                appendJson(list.get(i), i == 0 ? text : text.append(','));
            }
            text.append(']');
        } else if (value instanceof Map<?, ?> map) {
            int start = text.append('{').length();
            map.forEach((name, field) -> {
                appendJson(name, text.length() == start ? text : text.append(','));
                appendJson(field, text.append(':'));
            });
            text.append('}');
        } else if (value instanceof Boolean || value instanceof Number) {
            text.append(value);
        } else {
            throw new IllegalArgumentException("reports hold only plain values, not " + value);
        }
    }
}
