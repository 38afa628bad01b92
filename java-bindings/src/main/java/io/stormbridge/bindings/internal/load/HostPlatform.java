package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.internal.OperatingSystem;
import java.util.Locale;

/** Names the operating system and processor that this JVM runs on, and checks that the JVM is a 64-bit one. */
final class HostPlatform {
    private HostPlatform() {}

    /** Returns the name of the jar's folder for this platform, such as {@code linux-x86_64}. */
    static String name() {
        String system = switch (OperatingSystem.CURRENT) {
            case MACOS -> "macos";
            case WINDOWS -> "windows";
            case LINUX, OTHER_UNIX -> System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        };
        String arch = System.getProperty("os.arch", "");
        return system + "-" + (arch.equals("amd64") ? "x86_64" : arch);
    }

    /** With 32 bits, pointers and StormLib's structs differ from what the bindings describe. */
    static void require64Bits() throws LinkException {
        if (System.getProperty("sun.arch.data.model", "64").equals("32")) {
            throw new LinkException("the native bindings need a 64-bit Java, and this is " + name());
        }
    }
}
