package io.stormbridge.internal;

import java.nio.file.FileSystems;
import java.nio.file.Path;

/**
 * Tells which operating system this process runs on, for code that must follow its rules for files and native
 * libraries.
 */
public enum OperatingSystem {
    LINUX,
    MACOS,
    WINDOWS,
    OTHER_UNIX;

    /** The system that this process runs on. */
    public static final OperatingSystem CURRENT = named(System.getProperty("os.name", ""));

    private static OperatingSystem named(String name) {
        if (name.startsWith("Windows")) {
            return WINDOWS;
        }
        if (name.startsWith("Mac")) {
            return MACOS;
        }
        return name.equals("Linux") ? LINUX : OTHER_UNIX;
    }

    public static boolean isWindows() {
        return CURRENT == WINDOWS;
    }

    /** Tells whether Windows' rules hold for a file. They do not inside a zip or a file system in memory. */
    public static boolean isWindowsFile(Path file) {
        return isWindows() && file.getFileSystem().equals(FileSystems.getDefault());
    }
}
