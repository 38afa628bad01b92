package io.stormbridge.mpq;

import java.util.List;
import java.util.stream.Stream;

/**
 * The names that {@link MpqArchive#recoverNames} found. Open the archive again with them to see them in its listing.
 *
 * @param names the names of entries that were nameless, each confirmed by the archive's tables. The tables ignore
 *     case, so a name's capitals can differ from those that its author typed.
 * @param cutShort whether the search stopped at one of its limits while entries were still nameless
 */
public record RecoveredNames(List<String> names, boolean cutShort) {
    /** Copies the list. */
    public RecoveredNames {
        names = List.copyOf(names);
    }

    /** Returns options that have these names after the names that they already have. */
    public MpqOptions addTo(MpqOptions options) {
        return options.withNames(
                Stream.concat(options.names().stream(), names.stream()).toList());
    }
}
