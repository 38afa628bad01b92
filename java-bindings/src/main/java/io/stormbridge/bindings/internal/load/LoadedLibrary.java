package io.stormbridge.bindings.internal.load;

import io.stormbridge.bindings.internal.link.CFunction;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import java.util.Optional;

/**
 * A native library that has been loaded: its functions, and where it came from.
 *
 * @param file its absolute path, or the name by which the dynamic linker found it
 * @param origin one line that says where it came from
 * @param version known only for the jar's own copy
 */
public record LoadedLibrary<F extends Enum<F> & CFunction>(
        LinkedFunctions<F> functions, String file, String origin, Optional<String> version) {}
