package io.stormbridge.render.internal.casc;

import io.stormbridge.internal.BoundedRead;
import io.stormbridge.internal.FolderListing;
import io.stormbridge.internal.RegularFileCheck;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One folder of an installation, whose entries are asked for by lower-case name. A file is open only while it is read,
 * because on Windows an open file makes Battle.net scan and download the game again.
 */
final class StoreFolder {
    private final Path path;
    private final String prefix;
    private final Map<String, Path> entries;
    private final Consumer<Path> watcher;

    private StoreFolder(Path path, String prefix, Consumer<Path> watcher) throws CascException {
        this.path = path;
        this.prefix = prefix;
        this.watcher = watcher;
        try {
            entries = FolderListing.byLowerName(path);
        } catch (IOException e) {
            throw CascException.unreadable(prefix.isEmpty() ? "the game folder" : prefix, e);
        }
    }

    /** Lists the game's own folder. The watcher hears of each file, and each folder below, before it is read. */
    static StoreFolder top(Path path, Consumer<Path> watcher) throws CascException {
        return new StoreFolder(path, "", watcher);
    }

    Set<String> names() {
        return entries.keySet();
    }

    /** Returns an entry's path below the game's folder, for messages. */
    String describe(String name) {
        return prefix + entries.getOrDefault(name, path.resolve(name)).getFileName();
    }

    StoreFolder folder(String name) throws CascException {
        Path folder = locate(name);
        if (!Files.isDirectory(folder)) {
            throw CascException.damaged("the installation", describe(name) + " is not a folder");
        }
        return new StoreFolder(folder, describe(name) + "/", watcher);
    }

    /** Reads a whole file of at most {@code limit} bytes. */
    byte[] read(String name, int limit) throws CascException {
        Path file = locate(name);
        byte[] content;
        try {
            RegularFileCheck.inspect(file);
            try (InputStream in = Files.newInputStream(file)) {
                content = BoundedRead.of(in, limit);
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
        if (content == null) {
            throw CascException.damaged(describe(name), "it is larger than " + limit + " bytes");
        }
        return content;
    }

    /** Reads the range of a file that holds {@code part}, after checking that the file is long enough. */
    byte[] readRange(String name, long offset, int length, String part) throws CascException {
        Path file = locate(name);
        try {
            if (offset + length <= RegularFileCheck.inspect(file).size()) {
                try (SeekableByteChannel channel = Files.newByteChannel(file)) {
                    return Channels.newInputStream(channel.position(offset)).readNBytes(length);
                }
            }
        } catch (IOException e) {
            throw failure(name, e);
        }
        throw CascException.damaged(part, "it reaches past the end of " + describe(name));
    }

    private Path locate(String name) throws CascException {
        Path entry = entries.get(name);
        if (entry == null) {
            throw missing(name);
        }
        watcher.accept(entry);
        return entry;
    }

    private CascException failure(String name, IOException cause) {
        return cause instanceof NoSuchFileException ? missing(name) : CascException.unreadable(describe(name), cause);
    }

    private CascException missing(String name) {
        return CascException.damaged("the installation", describe(name) + " is missing");
    }
}
