package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.internal.TemporaryFolder;
import io.stormbridge.internal.WindowsFileName;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.name.MapExtension;
import io.stormbridge.mpq.internal.verify.StrongSignature;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * Provides a path at which StormLib can open an archive. StormLib opens only files, and decides a map's game by the
 * file's extension. So bytes in memory, a file with the wrong extension, or a path that StormLib would misread need a
 * temporary copy or link. Closing deletes it, which on Unix is safe as soon as StormLib has opened it.
 */
final class StormPath implements Closeable {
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

    static StormPath of(StormLib storm, Path file, MpqKind kind) throws IOException {
        Path absolute = file.toAbsolutePath();
        if (isPlain(storm, absolute, kind)) {
            return new StormPath(absolute, null);
        }
        return linked(temporary(storm, kind), absolute);
    }

    private static StormPath linked(StormPath link, Path target) throws IOException {
        try {
            if (OperatingSystem.isWindows()) {
                // A symbolic link takes a privilege there. The copy must not be read-only, or it cannot be deleted.
                Files.setAttribute(Files.copy(target, link.file), "dos:readonly", false);
            } else {
                Files.createSymbolicLink(link.file, target);
            }
            return link;
        } catch (IOException | RuntimeException e) {
            link.close();
            throw e;
        }
    }

    /** Tells whether StormLib can be given this path as it is. */
    static boolean isPlain(StormLib storm, Path file, MpqKind kind) {
        String name = file.toAbsolutePath().toString();
        // After a star StormLib expects a second source to fetch from, which may be a URL.
        return file.getFileSystem().equals(FileSystems.getDefault())
                && MapExtension.kindOf(name) == kind
                && name.indexOf('*') < 0
                && storm.paths().fits(file, COMPACTION_SUFFIX.length());
    }

    static StormPath of(StormLib storm, Content content, MpqKind kind) throws IOException {
        StormPath copy = temporary(storm, kind);
        try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(copy.file))) {
            content.writeTo(out);
        } catch (IOException | RuntimeException e) {
            copy.close();
            throw e;
        }
        return copy;
    }

    private static StormPath temporary(StormLib storm, MpqKind kind) throws IOException {
        Path folder = TemporaryFolder.create("stormbridge-open");
        StormPath path = new StormPath(folder.resolve("archive" + MapExtension.of(kind)), folder);
        if (!storm.paths().fits(path.file, COMPACTION_SUFFIX.length())) {
            path.close();
            throw new IOException("this StormLib cannot open paths in the temporary folder " + folder.getParent()
                    + "; name another with -Djava.io.tmpdir");
        }
        return path;
    }

    /** Returns the same file under the label's name where that matters: Warcraft III signs a map's file name. */
    StormPath named(StormLib storm, String label) throws IOException {
        String name = StrongSignature.fileName(label);
        boolean matters = MapExtension.kindOf(name) == MpqKind.WARCRAFT3_MAP
                && MapExtension.kindOf(file.toString()) == MpqKind.WARCRAFT3_MAP;
        if (!matters
                || name.equals(String.valueOf(file.getFileName()))
                || MpqNames.encode(name).length > MAX_NAME_BYTES
                || name.indexOf('*') >= 0
                || name.indexOf(0) >= 0
                || (OperatingSystem.isWindows() && !WindowsFileName.of(name).equals(name))) {
            return new StormPath(file, null);
        }
        Path folder = TemporaryFolder.create("stormbridge-open");
        StormPath link = new StormPath(PathBytes.resolve(folder, name), folder);
        if (!storm.paths().fits(link.file, 0)) {
            link.close();
            return new StormPath(file, null);
        }
        return linked(link, file);
    }

    Path file() {
        return file;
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
