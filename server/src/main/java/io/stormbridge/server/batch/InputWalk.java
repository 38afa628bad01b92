package io.stormbridge.server.batch;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Finds the files under the given paths, in the order of their names. It follows symbolic links, except those that lead
 * back to a folder that it is already inside.
 */
final class InputWalk {
    /** A larger folder is sorted piece by piece, so that its names are never all in memory. */
    private static final int SORTED_NAMES = 20_000;

    private final Predicate<Path> excluded;
    private final Visitor visitor;
    private final Set<Path> enclosing = new HashSet<>();

    interface Visitor {
        void file(Path file, InputId id, long size) throws IOException;

        void unreadable(Path file, InputId id, IOException failure) throws IOException;
    }

    /** Leaves out the files and folders whose real paths are {@code excluded}. */
    InputWalk(Predicate<Path> excluded, Visitor visitor) {
        this.excluded = excluded;
        this.visitor = visitor;
    }

    /** Throws only what the visitor throws. */
    void walk(List<Path> roots) throws IOException {
        for (Path root : roots) {
            visit(root, placeOf(root));
        }
    }

    /** The place of a link to a file is the link's own, so that each such link is an input. */
    private static Path placeOf(Path root) {
        Path absolute = root.toAbsolutePath();
        Path parent = absolute.getParent();
        try {
            return parent == null ? absolute : parent.toRealPath().resolve(absolute.getFileName());
        } catch (IOException missing) {
            return absolute.normalize();
        }
    }

    private void visit(Path file, Path place) throws IOException {
        BasicFileAttributes attributes;
        Path real;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
            real = attributes.isDirectory() || Files.isSymbolicLink(file) ? file.toRealPath() : place;
            if (attributes.isOther()) {
                // Opening a pipe could wait for ever.
                throw new FileSystemException(file.toString(), null, "Not a regular file");
            }
        } catch (IOException e) {
            visitor.unreadable(file, InputId.of(place), e);
            return;
        }
        if (excluded.test(real)) {
            return;
        }
        if (!attributes.isDirectory()) {
            visitor.file(file, InputId.of(place), attributes.size());
        } else if (enclosing.add(real)) {
            visitFolder(file, real);
            enclosing.remove(real);
        }
    }

    @SuppressWarnings("StreamResourceLeak") // closed below, apart from its opening, whose failure is a record
    private void visitFolder(Path folder, Path real) throws IOException {
        DirectoryStream<Path> listing;
        try {
            listing = Files.newDirectoryStream(folder);
        } catch (IOException e) {
            visitor.unreadable(folder, InputId.of(real), e);
            return;
        }
        try (listing) {
            for (Iterator<Path> files = listing.iterator(); files.hasNext(); ) {
                List<Path> names = new ArrayList<>();
                while (names.size() < SORTED_NAMES && files.hasNext()) {
                    names.add(files.next().getFileName());
                }
                names.sort(null);
                for (Path name : names) {
                    visit(folder.resolve(name), real.resolve(name));
                }
            }
        } catch (DirectoryIteratorException e) {
            visitor.unreadable(folder, InputId.of(real), new IOException("the folder cannot be listed to its end", e));
        }
    }
}
