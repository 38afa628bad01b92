package io.stormbridge.render.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Notices when game files change. It records each file's size, modification time and identity at first use, and
 * compares them on request. It is safe for many threads.
 */
final class WatchedFiles {
    private record State(
            long size,
            @Nullable FileTime modified,
            @Nullable Object identity) {}

    private static final State ABSENT = new State(-1, null, null);

    private final Map<Path, State> states = new ConcurrentHashMap<>();

    /** Starts to watch a file or folder, which need not exist. Call it before reading. */
    void add(Path path) {
        states.computeIfAbsent(path, WatchedFiles::state);
    }

    boolean areUnchanged() {
        return states.entrySet().stream().allMatch(entry -> entry.getValue().equals(state(entry.getKey())));
    }

    private static State state(Path path) {
        try {
            BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
            return new State(attributes.size(), attributes.lastModifiedTime(), attributes.fileKey());
        } catch (IOException e) {
            return ABSENT;
        }
    }
}
