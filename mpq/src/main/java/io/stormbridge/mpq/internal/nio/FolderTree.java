package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.ExtractionPaths;
import io.stormbridge.mpq.internal.patch.StoredFiles;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/**
 * Builds a tree of folders from an archive's flat list of entries. Each entry gets the path that
 * {@link ExtractionPaths} gives it, so entries with the same name do not hide each other.
 */
final class FolderTree {
    private final FolderTreeNode root;
    private final String label;
    private final int maxFolders;
    private int folders;

    private FolderTree(FileTime time, String label, int maxFolders) {
        this.root = new FolderTreeNode("", null, time);
        this.label = label;
        this.maxFolders = maxFolders;
    }

    /** Returns the root. */
    static FolderTreeNode of(MpqArchive archive, MpqOptions options, String label, FileTime time) throws MpqException {
        FolderTree tree = new FolderTree(time, options.label().orElse(label), options.maxEntries());
        List<MpqEntry> files = StoredFiles.of(archive);
        Map<MpqEntry, String> paths = ExtractionPaths.of(
                archive, files, FolderTree::asText, UnaryOperator.identity(), MpqEntry.NEUTRAL_LOCALE);
        for (Map.Entry<MpqEntry, String> each : paths.entrySet()) {
            tree.add(each.getKey(), MpqPath.split(each.getValue()));
        }
        return tree.root;
    }

    private void add(MpqEntry entry, List<String> names) throws MpqException {
        FolderTreeNode folder = root;
        for (String name : names.subList(0, names.size() - 1)) {
            folder = folder(folder, name);
        }
        folder.add(names.get(names.size() - 1), entry);
    }

    private FolderTreeNode folder(FolderTreeNode parent, String name) throws MpqException {
        FolderTreeNode folder = parent.child(name);
        if (folder == null && ++folders > maxFolders) {
            throw new MpqException(
                    Reason.LIMIT_EXCEEDED,
                    label,
                    "the archive has more folders than the limit of " + maxFolders + " (maxEntries)");
        }
        return folder != null ? folder : parent.add(name, null);
    }

    /** Escapes bytes that are not UTF-8, since no other file system takes a path with a lone surrogate. */
    private static String asText(MpqEntry entry) {
        StringBuilder out = new StringBuilder(entry.name().length());
        entry.name().codePoints().forEach(c -> {
            if (Character.getType(c) == Character.SURROGATE) {
                out.append("%%%02X".formatted(c & 0xFF));
            } else {
                out.appendCodePoint(c);
            }
        });
        return out.toString();
    }
}
