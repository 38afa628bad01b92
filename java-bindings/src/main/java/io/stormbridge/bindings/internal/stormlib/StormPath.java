package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.io.PathBytes;
import io.stormbridge.mpq.internal.verify.StrongSignature;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A path that StormLib reads as we mean it. StormLib opens only paths, and takes a map's kind from the extension, so
 * some inputs need a temporary link or copy. That can go as soon as StormLib has opened it.
 */
public final class StormPath implements Closeable {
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
        String name = absolute.toString();
        // After a star StormLib expects a second source to fetch from, which may be a URL.
        if (kindOf(name) == kind && name.indexOf('*') < 0 && bytes(absolute).length < StormStructs.MAX_PATH) {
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
        String extension = switch (kind) {
            case AUTO -> "mpq";
            case STARCRAFT_MAP -> "scx";
            case WARCRAFT3_MAP -> "w3x";
            case STARCRAFT2_MAP -> "s2ma";
        };
        return new StormPath(folder.resolve("archive." + extension), folder);
    }

    /** Returns the same file under the label's name where that matters: Warcraft III signs a map's file name. */
    StormPath named(String label) throws IOException {
        String name = StrongSignature.fileName(label);
        boolean matters = kindOf(name) == MpqKind.WARCRAFT3_MAP && kindOf(file.toString()) == MpqKind.WARCRAFT3_MAP;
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

    /** Returns the kind that StormLib takes from this name. */
    static MpqKind kindOf(String name) {
        return switch (name.substring(Math.max(0, name.lastIndexOf('.'))).toLowerCase(Locale.ROOT)) {
            case ".scm", ".scx" -> MpqKind.STARCRAFT_MAP;
            case ".w3m", ".w3x" -> MpqKind.WARCRAFT3_MAP;
            case ".s2ma", ".sc2map", ".sc2mod" -> MpqKind.STARCRAFT2_MAP;
            default -> MpqKind.AUTO;
        };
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
