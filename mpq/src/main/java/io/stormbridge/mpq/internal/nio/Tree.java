package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.io.Names;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Arranges entries in folders. Every entry gets a path of its own, and no path, taken as text, can lead out of the
 * folder that it is resolved against.
 */
final class Tree {
    private record Leaf(Node folder, String name, MpqEntry entry, boolean shadowed) {}

    private final Node root;
    private final String label;
    private final int maxFolders;
    private int folders;

    private Tree(FileTime time, String label, int maxFolders) {
        this.root = new Node("", null, time);
        this.label = label;
        this.maxFolders = maxFolders;
    }

    /** Returns the root. */
    static Node of(MpqArchive archive, MpqOptions options, String label, FileTime time) throws MpqException {
        Tree tree = new Tree(time, options.label().orElse(label), options.maxEntries());
        List<Leaf> leaves = new ArrayList<>();
        Map<String, List<MpqEntry>> byName = new LinkedHashMap<>();
        for (MpqEntry entry : archive.entries()) {
            if (!entry.has(MpqFlag.DELETE_MARKER)) {
                String key = entry.locale() + " " + Names.fold(entry.name());
                byName.computeIfAbsent(key, absent -> new ArrayList<>(1)).add(entry);
            }
        }
        for (List<MpqEntry> rivals : byName.values()) {
            // A lookup walks the whole of a table that a protector has filled, so it is made only to settle a tie.
            MpqEntry first = rivals.get(0);
            int winner = rivals.size() > 1 && first.named() ? lookUp(archive, first) : first.blockIndex();
            for (MpqEntry entry : rivals) {
                leaves.add(tree.leaf(entry, entry.blockIndex() != winner));
            }
        }
        // The plain name goes to the entry that a lookup by name gives.
        leaves.sort(Comparator.comparing(Leaf::shadowed)
                .thenComparing(leaf -> leaf.entry().locale(), Integer::compareUnsigned));
        List<Leaf> crowded = new ArrayList<>();
        for (Leaf leaf : leaves) {
            if (leaf.folder().child(leaf.name()) == null) {
                leaf.folder().add(leaf.name(), leaf.entry());
            } else {
                crowded.add(leaf);
            }
        }
        for (int i = 0; i < crowded.size(); i++) {
            Leaf leaf = crowded.get(i);
            leaf.folder().add(freeName(leaf, i + 1), leaf.entry());
        }
        return tree.root;
    }

    private static int lookUp(MpqArchive archive, MpqEntry entry) throws MpqException {
        try {
            return archive.find(entry.name(), entry.locale()).orElse(entry).blockIndex();
        } catch (MpqException e) {
            // StormLib refuses to find a name that leads to a decoy of absurd size.
            if (e.reason() == Reason.CORRUPT) {
                return entry.blockIndex();
            }
            throw e;
        }
    }

    private Leaf leaf(MpqEntry entry, boolean shadowed) throws MpqException {
        List<String> names = MpqPath.split(entry.name());
        Node folder = root;
        for (int i = 0; i < names.size() - 1; i++) {
            folder = folder(folder, safe(names.get(i)));
        }
        return new Leaf(folder, names.isEmpty() ? "%5C" : safe(names.get(names.size() - 1)), entry, shadowed);
    }

    private Node folder(Node parent, String name) throws MpqException {
        Node folder = parent.child(name);
        if (folder == null && ++folders > maxFolders) {
            throw new MpqException(
                    Reason.LIMIT_EXCEEDED, label, "the archive has more folders than the limit of " + maxFolders);
        }
        return folder != null ? folder : parent.add(name, null);
    }

    /** Escapes what names a parent or a drive, control characters, and bytes that are not UTF-8. */
    private static String safe(String name) {
        // Windows drops the spaces from ".. ".
        boolean dots = name.chars().allMatch(c -> c == '.' || c == ' ');
        StringBuilder out = new StringBuilder(name.length());
        name.codePoints().forEach(c -> {
            if (dots || c == ':' || Character.isISOControl(c) || Character.getType(c) == Character.SURROGATE) {
                out.append("%%%02X".formatted(c & 0xFF));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }

    /** Marks a name with the entry's locale, or else with a number, and keeps its extension. */
    private static String freeName(Leaf leaf, int number) {
        int dot = leaf.name().lastIndexOf('.');
        int stem = dot > 0 ? dot : leaf.name().length();
        int locale = leaf.entry().locale();
        String mark = locale != MpqEntry.NEUTRAL_LOCALE ? "~%04X".formatted(locale) : "~" + number;
        for (; ; mark += "~" + number) {
            String name = leaf.name().substring(0, stem) + mark + leaf.name().substring(stem);
            if (leaf.folder().child(name) == null) {
                return name;
            }
        }
    }
}
