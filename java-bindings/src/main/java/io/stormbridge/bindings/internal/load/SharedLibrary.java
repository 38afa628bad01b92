package io.stormbridge.bindings.internal.load;

import io.stormbridge.internal.OperatingSystem;
import java.util.List;
import java.util.Locale;

/** The three native libraries that can be loaded, with the names of their files on each operating system. */
public enum SharedLibrary {
    STORMLIB("StormLib", "storm", 9),
    TURBOJPEG("libjpeg-turbo", "turbojpeg", 0),
    LIBDEFLATE("libdeflate", "deflate", 0);

    private final String title;
    private final String stem;
    private final int abiVersion;

    SharedLibrary(String title, String stem, int abiVersion) {
        this.title = title;
        this.stem = stem;
        this.abiVersion = abiVersion;
    }

    public String title() {
        return title;
    }

    /** Returns the name of its setting, and of its entry in the jar's index. */
    String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Returns the names that the library's file has on a system, the usual one first. */
    List<String> fileNames(OperatingSystem system) {
        // StormLib's DLL goes by its title, since storm.dll is Blizzard's own library. MinGW puts "lib" in front.
        String dll = (this == STORMLIB ? title : stem) + ".dll";
        return switch (system) {
            case WINDOWS -> List.of(dll, "lib" + dll);
            case MACOS -> List.of("lib" + stem + "." + abiVersion + ".dylib", "lib" + stem + ".dylib");
            case LINUX, OTHER_UNIX -> List.of("lib" + stem + ".so." + abiVersion);
        };
    }
}
