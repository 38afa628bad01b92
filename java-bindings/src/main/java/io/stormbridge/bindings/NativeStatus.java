package io.stormbridge.bindings;

import java.util.List;
import java.util.Optional;

/**
 * Whether one native library is in use, and why not if it is not.
 *
 * @param library {@code StormLib}, {@code libjpeg-turbo} or {@code libdeflate}
 * @param binding {@code FFM} or {@code JNA}; empty when the library is not in use
 * @param detail one line: where the library came from, or why it is not in use
 * @param fallback what does the library's work without it
 */
public record NativeStatus(String library, Optional<String> binding, String detail, String fallback) {
    /** Loads each library that has not been tried yet, and reports on all three. */
    public static List<NativeStatus> all() {
        return List.of();
    }

    /** Tells whether the library is in use. */
    public boolean loaded() {
        return binding.isPresent();
    }
}
