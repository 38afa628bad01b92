package io.stormbridge.bindings.internal.load;

import java.util.Locale;

/** The libraries that we bind. */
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

    /** Returns the file name that the system's dynamic linker knows it by. */
    String systemName() {
        return Platform.isMac() ? "lib" + stem + "." + abiVersion + ".dylib" : "lib" + stem + ".so." + abiVersion;
    }
}
