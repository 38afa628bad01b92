package io.stormbridge.internal;

import io.stormbridge.mpq.MpqNames;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HexFormat;

/**
 * Handles Unix file names that are not valid text in the JVM's charset. On Unix a name is a string of bytes, and Java's
 * usual conversion loses those that it cannot decode. A {@code file:} URI keeps them, so this class converts through
 * URIs. Its strings spell such bytes as {@link MpqNames} does.
 */
public final class PathBytes {
    private PathBytes() {}

    /** Returns the bytes of the absolute path. Those of a folder end with a slash. */
    public static byte[] of(Path file) {
        String escaped = file.toUri().getRawPath();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (int i = 0; i < escaped.length(); ) {
            boolean escape = escaped.charAt(i) == '%';
            out.write(escape ? HexFormat.fromHexDigits(escaped, i + 1, i + 3) : escaped.charAt(i));
            i += escape ? 3 : 1;
        }
        return out.toByteArray();
    }

    /** Returns the last name of a path that has one. */
    public static String lastName(Path file) {
        String name = String.valueOf(file.getFileName());
        if (!needsBytes(file, name)) {
            return name;
        }
        String[] names = MpqNames.decode(of(file)).split("/", 0);
        return names[names.length - 1];
    }

    /** Does what {@link Path#resolve(String)} does. */
    public static Path resolve(Path folder, String path) {
        if (!needsBytes(folder, path)) {
            return folder.resolve(path);
        }
        Path result = path.startsWith("/") ? Path.of("/") : folder;
        for (String name : path.split("/", 0)) {
            if (!name.isEmpty()) {
                String escaped = HexFormat.of().withPrefix("%").formatHex(MpqNames.encode(name));
                result =
                        result.resolve(Path.of(URI.create("file:///" + escaped)).getName(0));
            }
        }
        return result;
    }

    private static boolean needsBytes(Path near, String text) {
        if (File.separatorChar != '/' || !near.getFileSystem().equals(FileSystems.getDefault())) {
            return false;
        }
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            ascii &= text.charAt(i) < 0x80;
        }
        return !ascii && text.indexOf(0) < 0;
    }
}
