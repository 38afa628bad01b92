package io.stormbridge.mpq.internal.nio;

import io.stormbridge.mpq.internal.name.EntryNames;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.ProviderMismatchException;
import java.nio.file.WatchEvent;
import java.nio.file.WatchKey;
import java.nio.file.WatchService;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A path in an archive. Either slash separates names, and ASCII case is ignored, as in the archive itself. */
final class MpqPath implements Path {
    private static final Pattern SEPARATORS = Pattern.compile("[/\\\\]+");

    private final MpqFileSystem system;
    private final boolean absolute;
    /** The empty path has no names here, though {@link Path} gives it one. */
    private final List<String> names;

    private MpqPath(MpqFileSystem system, boolean absolute, List<String> names) {
        this.system = system;
        this.absolute = absolute;
        this.names = List.copyOf(names);
    }

    static MpqPath parse(MpqFileSystem system, String text) {
        if (text.indexOf(0) >= 0) {
            throw new InvalidPathException(text, "a path cannot hold a zero character");
        }
        return new MpqPath(system, text.startsWith("/") || text.startsWith("\\"), split(text));
    }

    static List<String> split(String text) {
        return SEPARATORS.splitAsStream(text).filter(name -> !name.isEmpty()).toList();
    }

    static MpqPath from(Path path) {
        if (Objects.requireNonNull(path) instanceof MpqPath ours) {
            return ours;
        }
        throw new ProviderMismatchException(path + " is not in an MPQ archive");
    }

    FolderTreeNode node() throws NoSuchFileException {
        List<FolderTreeNode> trail = trail();
        return trail.get(trail.size() - 1);
    }

    /** Returns the root and each node from there to this path. */
    private List<FolderTreeNode> trail() throws NoSuchFileException {
        List<FolderTreeNode> trail = new ArrayList<>(List.of(system.root()));
        for (String name : toAbsolutePath().normalize().names) {
            FolderTreeNode child = trail.get(trail.size() - 1).child(name);
            if (child == null) {
                throw new NoSuchFileException(toString());
            }
            trail.add(child);
        }
        return trail;
    }

    private boolean isEmpty() {
        return !absolute && names.isEmpty();
    }

    @Override
    public MpqFileSystem getFileSystem() {
        return system;
    }

    @Override
    public boolean isAbsolute() {
        return absolute;
    }

    @Override
    public @Nullable Path getRoot() {
        return absolute ? new MpqPath(system, true, List.of()) : null;
    }

    @Override
    public @Nullable Path getFileName() {
        return getNameCount() == 0 ? null : getName(getNameCount() - 1);
    }

    @Override
    public @Nullable Path getParent() {
        return names.size() < (absolute ? 1 : 2)
                ? null
                : new MpqPath(system, absolute, names.subList(0, names.size() - 1));
    }

    @Override
    public int getNameCount() {
        return isEmpty() ? 1 : names.size();
    }

    @Override
    public Path getName(int index) {
        return subpath(index, index + 1);
    }

    @Override
    public Path subpath(int begin, int end) {
        if (begin < 0 || end <= begin || end > getNameCount()) {
            throw new IllegalArgumentException(this + " has no names from " + begin + " up to " + end);
        }
        return isEmpty() ? this : new MpqPath(system, false, names.subList(begin, end));
    }

    @Override
    public boolean startsWith(Path other) {
        return other instanceof MpqPath that
                && that.names.size() <= names.size()
                && that.isEmpty() == isEmpty()
                && that.equals(new MpqPath(system, absolute, names.subList(0, that.names.size())));
    }

    @Override
    public boolean endsWith(Path other) {
        if (!(other instanceof MpqPath that) || that.absolute || that.isEmpty()) {
            return equals(other);
        }
        return that.names.size() <= names.size()
                && that.equals(subpath(names.size() - that.names.size(), names.size()));
    }

    @Override
    public MpqPath normalize() {
        List<String> kept = new ArrayList<>();
        for (String name : names) {
            boolean up = name.equals("..");
            if (up && !kept.isEmpty() && !kept.get(kept.size() - 1).equals("..")) {
                kept.remove(kept.size() - 1);
            } else if (!name.equals(".") && !(up && absolute)) {
                kept.add(name);
            }
        }
        return new MpqPath(system, absolute, kept);
    }

    @Override
    public Path resolve(Path other) {
        MpqPath that = from(other);
        if (that.absolute) {
            return that;
        }
        List<String> joined = new ArrayList<>(names);
        joined.addAll(that.names);
        return new MpqPath(system, absolute, joined);
    }

    @Override
    public Path relativize(Path other) {
        if (isEmpty() && !other.isAbsolute()) {
            return from(other);
        }
        List<String> start = normalize().names;
        List<String> goal = from(other).normalize().names;
        int shared = 0;
        while (shared < Math.min(start.size(), goal.size())
                && EntryNames.fold(start.get(shared)).equals(EntryNames.fold(goal.get(shared)))) {
            shared++;
        }
        if (absolute != other.isAbsolute() || start.lastIndexOf("..") >= shared) {
            throw new IllegalArgumentException("no relative path leads from " + this + " to " + other);
        }
        List<String> way = new ArrayList<>(Collections.nCopies(start.size() - shared, ".."));
        way.addAll(goal.subList(shared, goal.size()));
        return new MpqPath(system, false, way);
    }

    @Override
    public URI toUri() {
        try {
            String path = new URI(null, null, toAbsolutePath().toString(), null).toASCIIString();
            return URI.create(system.provider().getScheme() + ":" + system.archiveUri()
                    + MpqFileSystemProvider.SEPARATOR_IN_URI + path.substring(1).replace("!", "%21"));
        } catch (URISyntaxException e) {
            throw new IllegalStateException("every absolute path can be quoted", e);
        }
    }

    @Override
    public MpqPath toAbsolutePath() {
        return absolute ? this : new MpqPath(system, true, names);
    }

    @Override
    public Path toRealPath(LinkOption... options) throws NoSuchFileException {
        return new MpqPath(
                system, true, trail().stream().skip(1).map(FolderTreeNode::name).toList());
    }

    @Override
    public WatchKey register(WatchService watcher, WatchEvent.Kind<?>[] events, WatchEvent.Modifier... modifiers) {
        throw new ProviderMismatchException("an open archive never changes");
    }

    @Override
    public int compareTo(Path other) {
        return folded().compareTo(((MpqPath) other).folded());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MpqPath that && system.equals(that.system) && compareTo(that) == 0;
    }

    @Override
    public int hashCode() {
        return folded().hashCode();
    }

    private String folded() {
        return EntryNames.fold(toString());
    }

    @Override
    public String toString() {
        return (absolute ? "/" : "") + String.join("/", names);
    }
}
