package io.stormbridge.bindings.internal.link;

import io.stormbridge.internal.OperatingSystem;

/**
 * The C types that the native libraries use, with their sizes on a 64-bit system. Signed and unsigned types share a
 * constant, because they are passed in the same way.
 */
public enum CType {
    VOID(0),
    BOOL(1),
    CHAR(1),
    /** Also StormLib's {@code DWORD}, {@code LONG} and {@code LCID}, and enums. */
    INT(4),
    /** Java's {@code long}, for {@code size_t} and {@code unsigned long long}. C's {@code long} is {@link #C_LONG}. */
    LONG(8),
    POINTER(8);

    /** C's {@code long}, which has 32 bits on Windows and 64 elsewhere. */
    public static final CType C_LONG = OperatingSystem.isWindows() ? INT : LONG;

    private final int size;

    CType(int size) {
        this.size = size;
    }

    /** Returns the size in bytes, which is also the alignment. */
    public int size() {
        return size;
    }
}
