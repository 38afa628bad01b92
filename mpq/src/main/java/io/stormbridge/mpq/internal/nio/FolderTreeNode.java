package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.internal.name.EntryNames;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A file or a folder in an archive's file system, which also serves as its own file attributes. Only {@link FolderTree}
 * changes a node, and only before the file system opens.
 */
final class FolderTreeNode implements BasicFileAttributes {
    private final String name;
    private final @Nullable MpqEntry entry;
    private final FileTime archiveTime;
    private final Map<String, FolderTreeNode> children = new TreeMap<>();

    /** Makes a folder if there is no entry. */
    FolderTreeNode(String name, @Nullable MpqEntry entry, FileTime archiveTime) {
        this.name = name;
        this.entry = entry;
        this.archiveTime = archiveTime;
    }

    String name() {
        return name;
    }

    Optional<MpqEntry> entry() {
        return Optional.ofNullable(entry);
    }

    Collection<FolderTreeNode> children() {
        return children.values();
    }

    @Nullable
    FolderTreeNode child(String name) {
        return children.get(EntryNames.fold(name));
    }

    FolderTreeNode add(String name, @Nullable MpqEntry entry) {
        FolderTreeNode child = new FolderTreeNode(name, entry, archiveTime);
        children.put(EntryNames.fold(name), child);
        return child;
    }

    @Override
    public FileTime lastModifiedTime() {
        return entry().flatMap(MpqEntry::time).map(FileTime::from).orElse(archiveTime);
    }

    @Override
    public FileTime lastAccessTime() {
        return lastModifiedTime();
    }

    @Override
    public FileTime creationTime() {
        return lastModifiedTime();
    }

    @Override
    public boolean isRegularFile() {
        return entry != null;
    }

    @Override
    public boolean isDirectory() {
        return entry == null;
    }

    @Override
    public boolean isSymbolicLink() {
        return false;
    }

    @Override
    public boolean isOther() {
        return false;
    }

    @Override
    public long size() {
        return entry == null ? 0 : entry.size();
    }

    @Override
    public Object fileKey() {
        return this;
    }
}
