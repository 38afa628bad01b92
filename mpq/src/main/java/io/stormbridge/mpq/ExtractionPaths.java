package io.stormbridge.mpq;

import io.stormbridge.mpq.internal.io.GuessedNames;
import io.stormbridge.mpq.internal.io.Locales;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** Turns entry names into relative paths that stay below a folder and differ from each other in any letter case. */
final class ExtractionPaths {
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> copies = new HashMap<>();

    private ExtractionPaths() {}

    /** Returns the folders and the file that a name leads to; there is at least the file. */
    static List<String> parts(String name) {
        List<String> parts = new ArrayList<>();
        for (String part : name.replace('\\', '/').split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                parts.add(harmless(part));
            }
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

    static Map<MpqEntry, String> of(MpqArchive archive, int locale) throws MpqException {
        ExtractionPaths paths = new ExtractionPaths();
        Map<MpqEntry, String> plan = new LinkedHashMap<>();
        Map<String, List<MpqEntry>> rivals = new LinkedHashMap<>();
        GuessedNames names = new GuessedNames(archive);
        Set<Integer> blocks = new HashSet<>();
        for (MpqEntry entry : archive.entries()) {
            // Protectors point thousands of slots at one block.
            if (blocks.add(entry.blockIndex())) {
                String path = String.join("/", parts(names.of(entry)));
                plan.put(entry, path);
                rivals.computeIfAbsent(fold(path), key -> new ArrayList<>(1)).add(entry);
            }
        }
        Set<String> folders = new HashSet<>();
        for (String path : rivals.keySet()) {
            int end = path.lastIndexOf('/');
            while (end > 0 && folders.add(path.substring(0, end))) {
                end = path.lastIndexOf('/', end - 1);
            }
        }
        paths.taken.addAll(folders);
        paths.taken.addAll(rivals.keySet());
        for (Map.Entry<String, List<MpqEntry>> group : rivals.entrySet()) {
            int keeper = folders.contains(group.getKey()) ? -1 : preferredBlock(archive, group.getValue(), locale);
            for (MpqEntry entry : group.getValue()) {
                if (entry.blockIndex() != keeper) {
                    plan.computeIfPresent(entry, paths::distinct);
                }
            }
        }
        return plan;
    }

    /** The entry that a lookup gives keeps the plain path. */
    private static int preferredBlock(MpqArchive archive, List<MpqEntry> rivals, int locale) {
        MpqEntry first = rivals.get(0);
        try {
            return rivals.size() == 1
                    ? first.blockIndex()
                    : archive.find(first.name(), locale).orElse(first).blockIndex();
        } catch (MpqException aDecoyThatDoesNotOpen) {
            return first.blockIndex();
        }
    }

    private String distinct(MpqEntry entry, String path) {
        int dot = path.lastIndexOf('.');
        int end = dot > path.lastIndexOf('/') + 1 ? dot : path.length();
        boolean neutral = entry.locale() == MpqEntry.NEUTRAL_LOCALE;
        String stem = path.substring(0, end) + (neutral ? "" : "." + Locales.name(entry.locale()));
        String extension = path.substring(end);
        String candidate = stem + extension;
        while (!taken.add(fold(candidate))) {
            candidate = stem + "." + (copies.merge(fold(stem + extension), 1, Integer::sum) + 1) + extension;
        }
        return candidate;
    }

    private static String fold(String path) {
        return path.toLowerCase(Locale.ROOT);
    }
}
