package io.stormbridge.parity.internal.compare;

import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds the files under folders, in a fixed order. Inside a folder, a link to a folder is not followed. */
public final class FileSearch {
    private FileSearch() {}

    public static List<Path> under(List<Path> paths, Consumer<String> errors) {
        List<Path> files = new ArrayList<>();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                addFolder(path, files, errors);
            } else {
                files.add(path);
            }
        }
        return files;
    }

    private static void addFolder(Path folder, List<Path> files, Consumer<String> errors) {
        for (Path child : children(folder, errors)) {
            if (Files.isDirectory(child, LinkOption.NOFOLLOW_LINKS)) {
                addFolder(child, files, errors);
            } else if (Files.isRegularFile(child) || !Files.exists(child)) {
                // A broken link is kept, to be reported rather than passed over.
                files.add(child);
            }
        }
    }

    private static List<Path> children(Path folder, Consumer<String> errors) {
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            errors.accept(SafeMessages.line(folder.toString(), SafeMessages.cause(e)));
        } catch (UncheckedIOException e) {
            errors.accept(SafeMessages.line(folder.toString(), String.valueOf(e.getMessage())));
        }
        return List.of();
    }
}
