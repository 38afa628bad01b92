package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.Binding;
import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.SafeMessages;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Loads a native library. If the user has named a file, only that file is tried. Otherwise it tries the jar's copy, and
 * then the one installed on the system.
 */
public final class LibraryLoader {
    private static final byte[] ELF_MAGIC = {0x7F, 'E', 'L', 'F'};
    private static final byte[] DLL_MAGIC = {'M', 'Z'};

    private final Binding binding;
    private final BundledLibraries bundle;

    public LibraryLoader(Binding binding) {
        this(binding, BundledLibraries.ofThisJar());
    }

    LibraryLoader(Binding binding, BundledLibraries bundle) {
        this.binding = binding;
        this.bundle = bundle;
    }

    /** Returns the loader for the binding that the settings choose. */
    public static LibraryLoader standard() throws LinkException {
        return Standard.LOADER.get();
    }

    public Binding binding() {
        return binding;
    }

    public <F extends Enum<F> & CFunction> LoadedLibrary<F> load(SharedLibrary library, Class<F> table)
            throws LinkException {
        Optional<String> chosen = NativeSettings.get(library.key());
        if (chosen.isPresent()) {
            // No fallback: whoever names a build must not be given the answers of another.
            try {
                return fromFile(Path.of(chosen.get()), table);
            } catch (LinkException e) {
                throw new LinkException(e.reason() + " (set by " + NativeSettings.describe(library.key()) + ")", e);
            }
        }
        try {
            return fromJar(library, table);
        } catch (LinkException notInJar) {
            return fromSystem(library, table, notInJar);
        }
    }

    public <F extends Enum<F> & CFunction> LoadedLibrary<F> fromFile(Path file, Class<F> table) throws LinkException {
        Path absolute = file.toAbsolutePath();
        requireLibrary(absolute);
        return new LoadedLibrary<>(
                functions(absolute.toString(), table), absolute.toString(), "from " + absolute, Optional.empty());
    }

    /** Given a file of another kind, the JVM prints a misleading warning about stack guards. */
    private static void requireLibrary(Path file) throws LinkException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] magic = switch (OperatingSystem.CURRENT) {
                case LINUX -> ELF_MAGIC;
                case WINDOWS -> DLL_MAGIC;
                case MACOS, OTHER_UNIX -> new byte[0];
            };
            if (!Arrays.equals(in.readNBytes(magic.length), magic)) {
                throw new LinkException(file + ": not a shared library");
            }
        } catch (IOException e) {
            throw new LinkException(file + ": " + SafeMessages.cause(e), e);
        }
    }

    private <F extends Enum<F> & CFunction> LoadedLibrary<F> fromJar(SharedLibrary library, Class<F> table)
            throws LinkException {
        List<Path> files = bundle.unpack(library);
        Path main = files.get(files.size() - 1);
        try {
            for (Path dependency : files.subList(0, files.size() - 1)) {
                binding.load(dependency.toString());
            }
            return new LoadedLibrary<>(
                    functions(main.toString(), table),
                    main.toString(),
                    "from the jar, unpacked to " + main,
                    bundle.version(library));
        } catch (LinkException e) {
            // The file has its execute bit, so only the mount can forbid this.
            if (!Files.isExecutable(main)) {
                throw new LinkException(
                        main.getParent() + " is mounted noexec; name another folder with "
                                + NativeSettings.describe(PrivateFolder.SETTING),
                        e);
            }
            throw e;
        }
    }

    private <F extends Enum<F> & CFunction> LoadedLibrary<F> fromSystem(
            SharedLibrary library, Class<F> table, LinkException notInJar) throws LinkException {
        LinkException firstFailure = null;
        for (String file : InstalledLibrarySearch.ofThisProcess().candidates(library)) {
            try {
                String origin = "the system's " + file + ", since " + notInJar.reason();
                return new LoadedLibrary<>(functions(file, table), file, origin, Optional.empty());
            } catch (LinkException e) {
                firstFailure = firstFailure == null ? e : firstFailure;
            }
        }
        String cause = firstFailure != null
                ? firstFailure.reason()
                : library.fileNames(OperatingSystem.CURRENT).get(0) + " is in no folder of PATH";
        throw new LinkException(notInJar.reason() + "; the system has none either (" + cause + ")", notInJar);
    }

    private <F extends Enum<F> & CFunction> LinkedFunctions<F> functions(String file, Class<F> table)
            throws LinkException {
        Binding.Library library = binding.load(file);
        try {
            return new LinkedFunctions<>(binding, library, table);
        } catch (LinkException e) {
            throw new LinkException(file + ": " + e.reason(), e);
        }
    }

    private static final class Standard {
        static final LoadAttempt<LibraryLoader> LOADER = LoadAttempt.of(() -> {
            HostPlatform.require64Bits();
            return new LibraryLoader(NativeSettings.binding());
        });
    }
}
