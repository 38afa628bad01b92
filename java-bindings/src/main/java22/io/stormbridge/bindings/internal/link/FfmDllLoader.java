package io.stormbridge.bindings.internal.link;

import static io.stormbridge.bindings.internal.link.CType.INT;
import static io.stormbridge.bindings.internal.link.CType.POINTER;

import java.lang.foreign.Arena;
import java.lang.foreign.MemorySegment;
import java.lang.foreign.SymbolLookup;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/**
 * Loads a DLL for {@link FfmBinding} by calling Windows directly, as JNA does. FFM's own loader cannot open a path with
 * letters outside the system's code page, and does not look in a DLL's folder for the other DLLs that it needs.
 */
final class FfmDllLoader {
    private static final int LOAD_WITH_ALTERED_SEARCH_PATH = 8;
    private static final int ERROR_MOD_NOT_FOUND = 126;
    private static final int ERROR_BAD_EXE_FORMAT = 193;

    private FfmDllLoader() {}

    /** Loads the DLL at an absolute path, for as long as the process lives. */
    static SymbolLookup load(Binding binding, String file) throws LinkException {
        Binding.Library kernel = binding.load("kernel32.dll");
        Binding.Call loadLibrary = kernel.link(new KernelFunction("LoadLibraryExW", List.of(POINTER, POINTER, INT)));
        Binding.Call findSymbol = kernel.link(new KernelFunction("GetProcAddress", List.of(POINTER, POINTER)));
        long module;
        try (Arena arena = Arena.ofConfined()) {
            long path = arena.allocateFrom(file, StandardCharsets.UTF_16LE).address();
            module = loadLibrary.invoke(path, 0, LOAD_WITH_ALTERED_SEARCH_PATH);
        }
        if (module == 0) {
            throw new LinkException(file + ": " + cause(binding.lastWindowsError()));
        }
        return symbol -> {
            try (Arena arena = Arena.ofConfined()) {
                long address =
                        findSymbol.invoke(module, arena.allocateFrom(symbol).address());
                return address == 0 ? Optional.empty() : Optional.of(MemorySegment.ofAddress(address));
            }
        };
    }

    private static String cause(int error) {
        return switch (error) {
            case ERROR_MOD_NOT_FOUND -> "a DLL that it needs is missing";
            case ERROR_BAD_EXE_FORMAT -> "not a 64-bit DLL for this processor";
            default -> "Windows cannot load it (error " + error + ")";
        };
    }

    /** A function of {@code kernel32.dll} that returns an address, or zero when it fails. */
    private record KernelFunction(String symbol, List<CType> parameters) implements CFunction {
        @Override
        public Signature signature() {
            return new Signature(symbol, POINTER, parameters);
        }

        @Override
        public boolean setsWindowsError() {
            return true;
        }
    }
}
