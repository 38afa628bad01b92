package io.stormbridge.report.internal.pack;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The reasons for which a batch skips an input instead of reporting on it. */
public enum SkipReason {
    /** An operating system left the file, as macOS leaves {@code .DS_Store}. */
    SYSTEM_FILE("system file", "system files"),
    /** The entry of a pack is a link or a device, and has no content of its own. */
    LINK("link", "links"),
    /** The file is of no known kind, and the user asked to pass over such files. */
    UNKNOWN_KIND("file of no known kind", "files of no known kind");

    private static final Set<String> SYSTEM_NAMES =
            Set.of(".ds_store", ".localized", "icon\r", "thumbs.db", "ehthumbs.db", "desktop.ini", ".directory");

    private final String singular;
    private final String plural;

    SkipReason(String singular, String plural) {
        this.singular = singular;
        this.plural = plural;
    }

    /** Returns the reason for a file of no known kind. A replay or a map is never skipped, whatever it is called. */
    static SkipReason ofUnknownFile(String path) {
        String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1)
                .toLowerCase(Locale.ROOT);
        // Outside its own file systems, macOS keeps a file's attributes in "._NAME". Windows marks downloads likewise.
        boolean system = SYSTEM_NAMES.contains(name) || name.startsWith("._") || name.endsWith(":zone.identifier");
        return system ? SYSTEM_FILE : UNKNOWN_KIND;
    }

    /** Tells whether this reason holds in a run that does, or does not, skip files of no known kind. */
    public boolean applies(boolean skipUnknown) {
        return skipUnknown || this != UNKNOWN_KIND;
    }

    /** Returns a summary's words for these counts, such as {@code 2 system files, 1 link}. */
    public static String describe(Map<SkipReason, Long> counts) {
        List<String> parts = new ArrayList<>();
        for (SkipReason reason : values()) {
            long count = counts.getOrDefault(reason, 0L);
            if (count > 0) {
                parts.add(count + " " + (count == 1 ? reason.singular : reason.plural));
            }
        }
        return String.join(", ", parts);
    }
}
