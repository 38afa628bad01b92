package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/**
 * The optional fields that can be added to a map's report, as {@link ReplayDetail} lists them for a replay's.
 * PHP's {@code stormbridge_map} offers each constant of this enum in its {@code $include}.
 */
public enum MapDetail {
    /** The field {@code terrain}, a {@link TerrainEntry}. */
    TERRAIN("terrain", TerrainEntry::of);

    /** Computes the value of a detail's field. */
    private interface Source {
        Object of(Chk map) throws BroodWarException;
    }

    private final String field;

    @SuppressWarnings("ImmutableEnumChecker") // A source is a function with no state.
    private final Source source;

    MapDetail(String field, Source source) {
        this.field = field;
        this.source = source;
    }

    /** Returns the wanted values by field name, in the order of these constants. */
    public static Map<String, Object> fields(Chk map, Set<MapDetail> wanted) throws BroodWarException {
        Map<String, Object> fields = new LinkedHashMap<>();
        for (MapDetail detail : values()) {
            if (wanted.contains(detail)) {
                fields.put(detail.field, detail.source.of(map));
            }
        }
        return fields;
    }
}
