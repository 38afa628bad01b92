package io.stormbridge.bindings.internal.link;

/** The C types that our libraries use, with their sizes on a 64-bit Unix. Signedness makes no difference to a call. */
public enum CType {
    VOID(0),
    BOOL(1),
    CHAR(1),
    /** Also StormLib's {@code DWORD}, {@code LONG} and {@code LCID}, and enums. */
    INT(4),
    /** Also {@code size_t} and {@code unsigned long long}. */
    LONG(8),
    POINTER(8);

    private final int size;

    CType(int size) {
        this.size = size;
    }

    /** Returns the size in bytes, which is also the alignment. */
    public int size() {
        return size;
    }
}
