package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.io.MapExtension;
import io.stormbridge.mpq.internal.io.PathBytes;
import io.stormbridge.mpq.internal.verify.StrongSignature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A path that StormLib reads as we mean it. StormLib opens only paths, and takes a map's kind from the extension, so
 * some inputs need a temporary link or copy. That can go as soon as StormLib has opened it.
 */
public final class StormPath implements Closeable {
    /** StormLib compacts into a file whose name is the archive's with this added. */
    static final String COMPACTION_SUFFIX = ".tmp";

    /** Writes the content of a temporary file. */
    interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private static final int MAX_NAME_BYTES = 255;

    private final Path file;
    private final @Nullable Path temporaryFolder;

    private StormPath(Path file, @Nullable Path temporaryFolder) {
        this.file = file;
        this.temporaryFolder = temporaryFolder;
    }

    static StormPath of(Path file, MpqKind kind) throws IOException {
        Path absolute = file.toAbsolutePath();
        if (isPlain(absolute, kind)) {
            return new StormPath(absolute, null);
        }
        return linked(temporary(kind), absolute);
    }

    private static StormPath linked(StormPath link, Path target) throws IOException {
        try {
            Files.createSymbolicLink(link.file, target);
            return link;
        } catch (IOException | RuntimeException e) {
            link.close();
            throw e;
        }
    }

    /** Tells whether StormLib can be given this path as it is. */
    static boolean isPlain(Path file, MpqKind kind) {
        String name = file.toAbsolutePath().toString();
        // After a star StormLib expects a second source to fetch from, which may be a URL.
        return file.getFileSystem().equals(FileSystems.getDefault())
                && MapExtension.kindOf(name) == kind
                && name.indexOf('*') < 0
                && bytes(file).length + COMPACTION_SUFFIX.length() < StormStructs.MAX_PATH;
    }

    static StormPath of(Content content, MpqKind kind) throws IOException {
        StormPath copy = temporary(kind);
        try (OutputStream out = Files.newOutputStream(copy.file)) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    private static StormPath temporary(MpqKind kind) throws IOException {
        Path folder = Files.createTempDirectory("stormbridge-open").toAbsolutePath();
        return new StormPath(folder.resolve("archive" + MapExtension.of(kind)), folder);
    }

    /** Returns the same file under the label's name where that matters: Warcraft III signs a map's file name. */
    StormPath named(String label) throws IOException {
        String name = StrongSignature.fileName(label);
        boolean matters = MapExtension.kindOf(name) == MpqKind.WARCRAFT3_MAP
                && MapExtension.kindOf(file.toString()) == MpqKind.WARCRAFT3_MAP;
        if (!matters
                || name.equals(String.valueOf(file.getFileName()))
                || MpqNames.encode(name).length > MAX_NAME_BYTES
                || name.indexOf('*') >= 0
                || name.indexOf(0) >= 0) {
            return new StormPath(file, null);
        }
        Path folder = Files.createTempDirectory("stormbridge-open").toAbsolutePath();
        return linked(new StormPath(PathBytes.resolve(folder, name), folder), file);
    }

    Path file() {
        return file;
    }

    byte[] bytes() {
        return bytes(file);
    }

    /**
     * Returns the absolute path as the system spells it. A relative path would not do:
     * StormLib takes {@code map:x} or {@code flat-x} for a kind of stream.
     */
    public static byte[] bytes(Path file) {
        return PathBytes.of(file);
    }

    @Override
    public void close() {
        if (temporaryFolder != null) {
            try {
                Files.deleteIfExists(file);
                Files.delete(temporaryFolder);
            } catch (IOException ignored) {
                // A leftover in the temporary folder is no reason to fail an archive that has opened.
            }
        }
    }
}
