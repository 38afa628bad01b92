package io.stormbridge.bindings.internal.load;

import io.stormbridge.internal.OperatingSystem;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Lists the places where a library may be installed on this operating system, in the order in which to try them.
 *
 * @param environment gives the value of an environment variable, or null
 */
record InstalledLibrarySearch(OperatingSystem system, Function<String, @Nullable String> environment) {
    /** Homebrew's folders on Apple silicon and on Intel, and that of MacPorts. A JVM looks in none of them. */
    private static final List<String> MAC_PREFIXES = List.of("/opt/homebrew", "/usr/local", "/opt/local");

    static InstalledLibrarySearch ofThisProcess() {
        return new InstalledLibrarySearch(OperatingSystem.CURRENT, System::getenv);
    }

    /** Returns what to try, in order: files that exist, and bare names for the dynamic linker to look up. */
    List<String> candidates(SharedLibrary library) {
        List<String> names = library.fileNames(system);
        List<String> candidates = new ArrayList<>();
        for (String folder : folders()) {
            for (String name : names) {
                File file = new File(folder, name);
                if (file.isAbsolute() && file.isFile()) {
                    candidates.add(file.getPath());
                }
            }
        }
        // Given a bare name, Windows would also load a DLL from the current folder, which may hold downloads.
        if (system != OperatingSystem.WINDOWS) {
            candidates.add(names.get(0));
        }
        return candidates;
    }

    private List<String> folders() {
        List<String> folders = new ArrayList<>();
        if (system == OperatingSystem.WINDOWS) {
            folders.addAll(List.of(variable("PATH").replace("\"", "").split(";", -1)));
            folders.removeIf(String::isBlank);
        } else if (system == OperatingSystem.MACOS) {
            String homebrew = variable("HOMEBREW_PREFIX");
            if (!homebrew.isEmpty() && !MAC_PREFIXES.contains(homebrew)) {
                folders.add(homebrew + "/lib");
            }
            MAC_PREFIXES.forEach(prefix -> folders.add(prefix + "/lib"));
        }
        return folders;
    }

    private String variable(String name) {
        String value = environment.apply(name);
        return value == null ? "" : value;
    }
}
