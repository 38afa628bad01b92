package io.stormbridge.mpq.internal.name;

import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.WindowsFileName;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * Turns entry names into relative paths that are safe to extract to. No path leads out of the target folder, and no two
 * paths are the same, even on a file system that ignores case. When entries compete for a path, one keeps it and the
 * others get their locale or a number added.
 */
public final class ExtractionPaths {
    /** The entries that want each path. It is sorted, so the paths inside a folder lie together. */
    private final NavigableMap<String, List<MpqEntry>> rivals = new TreeMap<>();

    private final Set<String> invented = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    private ExtractionPaths() {}

    /**
     * Returns the folders and the file that a name leads to; there is at least the file.
     *
     * @param spelling respells the name of one folder or file for the place where it is to be stored
     */
    public static List<String> parts(String name, UnaryOperator<String> spelling) {
        List<String> parts = new ArrayList<>();
        String path = name.replace('\\', '/');
        for (int start = 0; start < path.length(); ) {
            int slash = path.indexOf('/', start);
            int end = slash < 0 ? path.length() : slash;
            String part = path.substring(start, end);
            if (!part.isEmpty() && !part.equals(".")) {
                parts.add(spelling.apply(harmless(part)));
            }
            start = end + 1;
        }
        return parts.isEmpty() ? List.of("_") : parts;
    }

    private static String harmless(String part) {
        // Windows drops final dots and spaces, so it takes more than ".." for the parent.
        boolean dots = part.replace('.', ' ').isBlank();
        char[] text = part.toCharArray();
        for (int i = 0; i < text.length; i++) {
            if (dots || text[i] == ':' || Character.isISOControl(text[i])) {
                text[i] = '_';
            }
        }
        return new String(text);
    }

    /** Respells the name of one folder or file so that this operating system can store it. */
    public static String onDisk(String name) {
        return OperatingSystem.isWindows() ? WindowsFileName.of(name) : name;
    }

    /** Gives a path to each of these entries, in their order. The locale settles ties. */
    public static Map<MpqEntry, String> of(
            MpqArchive archive,
            List<MpqEntry> entries,
            Function<MpqEntry, String> names,
            UnaryOperator<String> spelling,
            int locale) {
        ExtractionPaths paths = new ExtractionPaths();
        Map<MpqEntry, String> plan = new LinkedHashMap<>();
        for (MpqEntry entry : entries) {
            String path = String.join("/", parts(names.apply(entry), spelling));
            if (plan.putIfAbsent(entry, path) == null) {
                paths.rivals
                        .computeIfAbsent(fold(path), key -> new ArrayList<>(1))
                        .add(entry);
            }
        }
        String previous = "";
        for (Map.Entry<String, List<MpqEntry>> group : paths.rivals.entrySet()) {
            int keeper = paths.isFolder(group.getKey()) ? -1 : keeper(archive, group.getValue(), locale);
            for (int i = 0; i < group.getValue().size(); i++) {
                MpqEntry entry = group.getValue().get(i);
                previous = inFoldersOf(previous, Objects.requireNonNull(plan.get(entry)));
                plan.put(entry, i == keeper ? previous : paths.distinct(entry, previous));
            }
        }
        return plan;
    }

    /**
     * Respells the folders that a path shares with the path before it, apart from their case. The paths come in sorted
     * order, so the first path inside a folder decides how that folder is spelled.
     */
    private static String inFoldersOf(String previous, String path) {
        int shared = 0;
        for (int i = 0; i < Math.min(previous.length(), path.length()); i++) {
            if (EntryNames.fold(previous.charAt(i)) != EntryNames.fold(path.charAt(i))) {
                break;
            }
            shared = path.charAt(i) == '/' ? i + 1 : shared;
        }
        return path.regionMatches(0, previous, 0, shared)
                ? path
                : previous.substring(0, shared) + path.substring(shared);
    }

    /** A set of all folders would take a gigabyte for one name of 64 KB that is half slashes. */
    private boolean isFolder(String folded) {
        String inside = rivals.ceilingKey(folded + "/");
        return inside != null && inside.startsWith(folded + "/");
    }

    /** Returns the index of the rival that keeps the plain path: the one that a lookup gives, or else the first. */
    private static int keeper(MpqArchive archive, List<MpqEntry> rivals, int locale) {
        if (rivals.size() == 1) {
            return 0;
        }
        String name = rivals.get(0).name();
        try {
            MpqEntry found = archive.find(
                            name, locale == MpqEntry.NEUTRAL_LOCALE ? GameNames.firstLocale(name) : locale)
                    .orElse(rivals.get(0));
            for (int i = 0; i < rivals.size(); i++) {
                if (rivals.get(i).blockIndex() == found.blockIndex()) {
                    return i;
                }
            }
            return 0;
        } catch (MpqException aDecoyThatDoesNotOpen) {
            return 0;
        }
    }

    private String distinct(MpqEntry entry, String path) {
        int dot = path.lastIndexOf('.');
        int end = dot > path.lastIndexOf('/') + 1 ? dot : path.length();
        boolean neutral = entry.locale() == MpqEntry.NEUTRAL_LOCALE;
        String stem = path.substring(0, end) + (neutral ? "" : "." + LocaleNames.name(entry.locale()));
        String extension = path.substring(end);
        String candidate = stem + extension;
        while (!claim(fold(candidate))) {
            candidate = stem + "." + (copies.merge(fold(stem + extension), 1, Integer::sum) + 1) + extension;
        }
        return candidate;
    }

    private boolean claim(String folded) {
        return !rivals.containsKey(folded) && !isFolder(folded) && invented.add(folded);
    }

    private static String fold(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
