package io.stormbridge.broodwar.internal;

import io.stormbridge.chk.ReadOptions;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * The limits that users can set by name, as in {@code maxInputBytes=8M}. This enum parses such settings and applies
 * them to {@link ReadOptions}. The names are the same as in the API and in error messages.
 */
public enum NamedLimit {
    INPUT_BYTES("maxInputBytes"),
    UNPACKED_BYTES("maxUnpackedBytes"),
    SECTIONS("maxSections"),
    ENTRY_BYTES("maxEntryBytes"),
    ENTRIES("maxEntries"),
    EXTRACTED_BYTES("maxExtractedBytes"),
    PIXELS("maxPixels"),
    PACK_DEPTH("maxPackDepth"),
    PACK_RATIO("maxPackRatio");

    private static final Pattern SETTING = Pattern.compile("(\\w+) *= *(\\d{1,18})([KMG]?)", Pattern.CASE_INSENSITIVE);

    /** A little under what an array can hold. */
    private static final long MOST_IN_MEMORY = 2047L << 20;

    private final String word;

    NamedLimit(String word) {
        this.word = word;
    }

    /**
     * Reads settings such as {@code maxInputBytes=8M,maxEntries=4096}.
     *
     * @throws IllegalArgumentException with a message for the user
     */
    public static Map<NamedLimit, Long> parse(String settings) {
        Map<NamedLimit, Long> limits = new EnumMap<>(NamedLimit.class);
        for (String setting : settings.split(",", -1)) {
            Matcher parts = SETTING.matcher(setting.strip());
            if (!parts.matches()) {
                throw new IllegalArgumentException("'" + setting + "' is not a setting such as maxInputBytes=8M");
            }
            NamedLimit limit = named(parts.group(1));
            long number = Long.parseLong(parts.group(2));
            String unit = parts.group(3).toUpperCase(Locale.ROOT);
            int shift = unit.isEmpty() ? 0 : 10 * (1 + "KMG".indexOf(unit));
            long most = limit == EXTRACTED_BYTES ? Long.MAX_VALUE : MOST_IN_MEMORY;
            if (number < 1 || number > most >> shift) {
                throw new IllegalArgumentException(limit.word + " must be from 1 to " + most);
            }
            limits.put(limit, number << shift);
        }
        return limits;
    }

    private static NamedLimit named(String word) {
        for (NamedLimit limit : values()) {
            if (limit.word.equalsIgnoreCase(word)) {
                return limit;
            }
        }
        throw new IllegalArgumentException(Arrays.stream(values())
                .map(limit -> limit.word)
                .collect(Collectors.joining(", ", "no limit is called " + word + "; choose from ", "")));
    }

    /** Returns the options with those of the limits that concern reading. */
    public static ReadOptions apply(Map<NamedLimit, Long> limits, ReadOptions options) {
        ReadOptions result = options;
        for (Map.Entry<NamedLimit, Long> limit : limits.entrySet()) {
            result = limit.getKey().apply(limit.getValue().intValue(), result);
        }
        return result;
    }

    /** Does as {@link #apply(Map, ReadOptions)}, but leaves out each limit that is higher than the options have it. */
    public static ReadOptions lower(Map<NamedLimit, Long> limits, ReadOptions options) {
        Map<NamedLimit, Long> lower = new EnumMap<>(NamedLimit.class);
        limits.forEach((limit, value) -> lower.put(limit, Math.min(value, limit.valueIn(options))));
        return apply(lower, options);
    }

    private long valueIn(ReadOptions options) {
        return switch (this) {
            case INPUT_BYTES -> options.maxInputBytes();
            case UNPACKED_BYTES -> options.maxUnpackedBytes();
            case SECTIONS -> options.maxSections();
            case ENTRY_BYTES -> options.mpq().maxEntryBytes();
            case ENTRIES -> options.mpq().maxEntries();
            case PACK_DEPTH -> options.maxPackDepth();
            case PACK_RATIO -> options.maxPackRatio();
            case EXTRACTED_BYTES, PIXELS -> Long.MAX_VALUE;
        };
    }

    private ReadOptions apply(int value, ReadOptions options) {
        return switch (this) {
            case INPUT_BYTES -> options.withMaxInputBytes(value);
            case UNPACKED_BYTES -> options.withMaxUnpackedBytes(value);
            case SECTIONS -> options.withMaxSections(value);
            case ENTRY_BYTES -> options.withMpq(options.mpq().withMaxEntryBytes(value));
            case ENTRIES -> options.withMpq(options.mpq().withMaxEntries(value));
            case PACK_DEPTH -> options.withMaxPackDepth(value);
            case PACK_RATIO -> options.withMaxPackRatio(value);
            case EXTRACTED_BYTES, PIXELS -> options;
        };
    }
}
