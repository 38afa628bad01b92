package io.stormbridge.cli.mpq;

import io.stormbridge.internal.PathBytes;
import io.stormbridge.mpq.internal.name.GameNames;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** A file on disk, and the name that it gets in an archive. */
record SourceFile(Path path, String name) {
    /** Returns a file under the given name, or under its own in the given folder of the archive. */
    static SourceFile of(Path file, String given, boolean givenIsFolder) {
        boolean whole = !givenIsFolder && !isFolder(given);
        return new SourceFile(file, whole ? GameNames.gameForm(given) : prefix(given) + PathBytes.lastName(file));
    }

    /**
     * Returns the files below a folder, sorted so that every machine makes the same archive. Links to folders are not
     * followed. What an extraction leaves of an archive's own entries is skipped.
     */
    static List<SourceFile> below(Path folder, String given) throws IOException {
        List<SourceFile> files = new ArrayList<>();
        collect(folder, prefix(given), files);
        files.removeIf(file -> ListCommand.INTERNAL.contains(file.name()));
        files.sort(Comparator.comparing(SourceFile::name));
        return files;
    }

    private static void collect(Path folder, String prefix, List<SourceFile> files) throws IOException {
        List<Path> children;
        try (Stream<Path> listing = Files.list(folder)) {
            children = listing.toList();
        } catch (UncheckedIOException e) {
            throw new IOException(folder + ": " + e.getMessage(), e);
        }
        for (Path child : children) {
            String name = prefix + PathBytes.lastName(child);
            if (Files.isRegularFile(child)) {
                files.add(new SourceFile(child, name));
            } else if (Files.isDirectory(child) && !Files.isSymbolicLink(child)) {
                collect(child, name + "\\", files);
            }
        }
    }

    private static boolean isFolder(String given) {
        String last = given.substring(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1);
        return last.isEmpty() || last.equals(".");
    }

    private static String prefix(String given) {
        String folder = given.isEmpty() || given.endsWith("\\") ? given : given + "/";
        return GameNames.gameForm(folder);
    }
}
