package io.stormbridge.mpq.internal.extract;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.mpq.internal.name.EntryNames;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One folder that an extraction writes into. It remembers the subfolders that were found or made in it, so each folder
 * is checked for being a link only once, however many files go there.
 *
 * <p>The games ignore case in names, and most Unix file systems do not. So where a name is missing on disk, this class
 * looks for one that differs from it only in case.
 */
final class OutputFolder {
    private final @Nullable OutputFolder parent;
    private final Path path;
    private final String name;
    private final boolean isNew;
    private final boolean ignoresCase;
    private final Map<String, OutputFolder> subfolders = new HashMap<>();

    /** The names that the folder held before the extraction, by their folded form. They are listed on first use. */
    private @Nullable Map<String, List<String>> oldNames;

    private OutputFolder(@Nullable OutputFolder parent, Path path, String name, boolean isNew, boolean ignoresCase) {
        this.parent = parent;
        this.path = path;
        this.name = name;
        this.isNew = isNew;
        this.ignoresCase = ignoresCase;
    }

    /** Finds or makes the folder that the user chose, which may be a link. */
    static OutputFolder top(Path path, boolean ignoresCase) throws IOException {
        boolean missing = !Files.isDirectory(path);
        if (missing) {
            if (Files.exists(path)) {
                throw new NotDirectoryException(path.toString());
            }
            Files.createDirectories(path);
        }
        return new OutputFolder(null, path, "", missing, ignoresCase);
    }

    /** Returns the folder's name as it is spelled on disk. */
    String name() {
        return name;
    }

    /** Tells whether this extraction made the folder, which then holds no file of the user's. */
    boolean isNew() {
        return isNew;
    }

    Path resolve(String child) {
        return PathBytes.resolve(path, child);
    }

    /** Finds or makes a subfolder, and refuses a link. */
    OutputFolder subfolder(String wanted) throws IOException {
        String key = EntryNames.fold(wanted);
        OutputFolder known = subfolders.get(key);
        if (known == null) {
            String spelled = spelling(wanted, other -> Files.isDirectory(other, NOFOLLOW_LINKS));
            Path child = resolve(spelled);
            boolean made = make(child, spelled);
            known = new OutputFolder(this, child, spelled, made, ignoresCase);
            subfolders.put(key, known);
        }
        return known;
    }

    /** Makes a folder and returns true, or returns false if it is there already. */
    private static boolean make(Path folder, String name) throws IOException {
        try {
            Files.createDirectory(folder);
            return true;
        } catch (FileSystemException e) {
            refuseLink(folder, name);
            if (Files.isDirectory(folder, NOFOLLOW_LINKS)) {
                return false;
            }
            throw e instanceof FileAlreadyExistsException ? new NotDirectoryException(folder.toString()) : e;
        }
    }

    static void refuseLink(Path path, String name) throws IOException {
        if (Files.isSymbolicLink(path) || isJunction(path)) {
            throw new FileSystemException(path.toString(), null, name + " is a symbolic link");
        }
    }

    /** A junction is Windows' other kind of link to a folder, which Java does not count as a symbolic link. */
    private static boolean isJunction(Path path) throws IOException {
        return OperatingSystem.isWindowsFile(path)
                && Files.isDirectory(path)
                && !path.resolveSibling(".")
                        .toRealPath()
                        .equals(path.toRealPath().getParent());
    }

    /**
     * Returns the name to use on disk. That is the wanted name, unless the folder lacks it and holds something suitable
     * whose name differs only in case.
     */
    String spelling(String wanted, Predicate<Path> suitable) throws IOException {
        if (isNew || !ignoresCase) {
            return wanted;
        }
        if (oldNames == null) {
            oldNames = listNames();
        }
        List<String> alike = oldNames.getOrDefault(EntryNames.fold(wanted), List.of());
        if (alike.isEmpty() || alike.contains(wanted)) {
            return wanted;
        }
        return alike.stream()
                .sorted()
                .filter(other -> suitable.test(resolve(other)))
                .findFirst()
                .orElse(wanted);
    }

    private Map<String, List<String>> listNames() throws IOException {
        Map<String, List<String>> names = new HashMap<>();
        try (DirectoryStream<Path> children = Files.newDirectoryStream(path)) {
            for (Path child : children) {
                String childName = PathBytes.lastName(child);
                names.computeIfAbsent(EntryNames.fold(childName), key -> new ArrayList<>(1))
                        .add(childName);
            }
        } catch (AccessDeniedException e) {
            // A drop folder lets its users add files, but not see the others.
            return Map.of();
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return names;
    }

    /**
     * Removes this folder and those above it, as far as they are new and empty.
     *
     * @return whether even the top folder was removed
     */
    boolean removeWhileEmpty() {
        for (OutputFolder folder = this; folder != null; folder = folder.parent) {
            if (!folder.isNew || !folder.remove()) {
                return false;
            }
        }
        return true;
    }

    private boolean remove() {
        try {
            Files.delete(path);
        } catch (IOException notEmpty) {
            return false;
        }
        if (parent != null) {
            parent.subfolders.remove(EntryNames.fold(name));
        }
        return true;
    }
}
