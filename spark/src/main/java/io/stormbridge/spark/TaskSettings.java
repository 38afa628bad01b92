package io.stormbridge.spark;

import io.stormbridge.broodwar.internal.NamedLimit;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.text.CharsetNames;
import java.io.IOException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.spark.sql.SparkSession;

/**
 * The session's {@code spark.stormbridge.*} settings, checked on the driver and sent to the tasks.
 *
 * @param limits those that differ from the defaults
 * @param encoding the name of a charset, or empty to detect it
 * @param skipUnknown whether a file of no known kind gets no row
 */
record TaskSettings(Map<NamedLimit, Long> limits, String encoding, boolean skipUnknown) implements Serializable {
    static final String LIMITS = "spark.stormbridge.limits";
    static final String ENCODING = "spark.stormbridge.encoding";
    static final String SKIP_UNKNOWN = "spark.stormbridge.skipUnknown";

    /** Throws an exception that names the setting if one is misspelt. */
    static TaskSettings of(SparkSession spark) throws IOException {
        return new TaskSettings(
                get(spark, LIMITS, Map.of(), NamedLimit::parse),
                get(spark, ENCODING, "", name -> CharsetNames.parse(name).name()),
                get(spark, SKIP_UNKNOWN, false, TaskSettings::flag));
    }

    ReadOptions readOptions() {
        ReadOptions options = NamedLimit.apply(limits, ReadOptions.defaults());
        return encoding.isEmpty() ? options : options.withEncoding(Charset.forName(encoding));
    }

    private static <T> T get(SparkSession spark, String key, T unset, Function<String, T> parser) throws IOException {
        String value = spark.conf().get(key, "").strip();
        try {
            return value.isEmpty() ? unset : parser.apply(value);
        } catch (IllegalArgumentException e) {
            throw new IOException(key + ": " + e.getMessage(), e);
        }
    }

    private static boolean flag(String value) {
        return switch (value.toLowerCase(Locale.ROOT)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw new IllegalArgumentException("must be true or false, not '" + value + "'");
        };
    }
}
