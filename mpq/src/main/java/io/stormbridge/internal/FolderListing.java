package io.stormbridge.internal;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BinaryOperator;

/** Finds a folder's entries in any letter case, as the game does on Windows. */
public final class FolderListing {
    private FolderListing() {}

    /** Lists a folder by lower-case name. Of names that differ only in case, the all-lower-case one wins. */
    public static Map<String, Path> byLowerName(Path folder) throws IOException {
        Map<String, Path> byName = new HashMap<>();
        try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
            for (Path entry : entries) {
                byName.merge(lowerName(entry), entry, BinaryOperator.maxBy(Comparator.naturalOrder()));
            }
        } catch (DirectoryIteratorException e) {
            throw Objects.requireNonNull(e.getCause());
        }
        return byName;
    }

    /** Returns the last part of a path in lower case. */
    public static String lowerName(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    }
}
