package io.stormbridge.replay.internal.cache;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads the size of the map cache from a system property, or else from the environment. */
public final class MapCacheSetting {
    private static final String PROPERTY = "stormbridge.map.cache";
    private static final String VARIABLE = "STORMBRIDGE_MAP_CACHE";
    private static final long DEFAULT_BYTES = 32 << 20;
    private static final int DEFAULT_HEAP_DIVISOR = 8;

    private MapCacheSetting() {}

    /**
     * Returns the size that the user chose, or else the default.
     *
     * @throws IllegalArgumentException with a message for the user, if the setting is not a size
     */
    public static long bytes() {
        return bytes(
                System.getProperty(PROPERTY),
                System.getenv(VARIABLE),
                Runtime.getRuntime().maxMemory());
    }

    /** Logs a wrong setting and returns the default, because a typing error must not make every replay unreadable. */
    static long bytesOrDefault() {
        try {
            return bytes();
        } catch (IllegalArgumentException e) {
            System.getLogger("io.stormbridge").log(System.Logger.Level.WARNING, e.getMessage() + "; using the default");
            return bytes(null, null, Runtime.getRuntime().maxMemory());
        }
    }

    static long bytes(@Nullable String property, @Nullable String variable, long heapBytes) {
        if (property != null && !property.isBlank()) {
            return parse("-D" + PROPERTY, property);
        }
        if (variable != null && !variable.isBlank()) {
            return parse(VARIABLE, variable);
        }
        return Math.min(DEFAULT_BYTES, heapBytes / DEFAULT_HEAP_DIVISOR);
    }

    private static long parse(String name, String value) {
        String word = value.strip().toUpperCase(Locale.ROOT);
        if (word.equals("OFF")) {
            return 0;
        }
        Matcher size = Pattern.compile("(\\d{1,18})|(\\d{1,9})([KMG])").matcher(word);
        if (!size.matches()) {
            throw new IllegalArgumentException(name + " must be a size such as 64M, or off, not '" + value + "'");
        }
        return size.group(1) != null
                ? Long.parseLong(word)
                : Long.parseLong(size.group(2)) << (10 * (1 + "KMG".indexOf(size.group(3))));
    }
}
