package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.LinkException;
import java.util.Locale;

/** The operating system and processor. */
final class Platform {
    private static final String OS = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);

    private Platform() {}

    static boolean isLinux() {
        return OS.equals("linux");
    }

    static boolean isMac() {
        return OS.startsWith("mac");
    }

    /** Returns the name of the jar's folder for this platform, such as {@code linux-x86_64}. */
    static String name() {
        String arch = System.getProperty("os.arch", "");
        return (isMac() ? "macos" : OS) + "-" + (arch.equals("amd64") ? "x86_64" : arch);
    }

    /** Elsewhere {@code long}, pointers, paths and StormLib's structs differ from what the bindings describe. */
    static void require64BitUnix() throws LinkException {
        if (OS.startsWith("windows")
                || System.getProperty("sun.arch.data.model", "64").equals("32")) {
            throw new LinkException("the native bindings need a 64-bit Unix, and this is " + name());
        }
    }
}
