package io.stormbridge.bindings.internal.link;

import java.nio.ByteBuffer;

/**
 * A way to load native libraries and call their C functions. It is implemented with the JDK's Foreign Function and
 * Memory API (FFM) and with JNA. Every argument and result is passed as a {@code long}, pointers included, so the
 * calling code is the same for both.
 */
public interface Binding {
    /** A linked function. A {@code bool} comes back as 0 or 1, an {@code int} with its sign, {@code void} as 0. */
    interface Call {
        long invoke(long... arguments);
    }

    /** A shared library, which stays loaded until the process ends. */
    interface Library {
        boolean exports(String symbol);

        Call link(CFunction function);
    }

    BindingKind kind();

    /** Loads the library at an absolute path, or one that the system finds by its file name. */
    Library load(String file) throws LinkException;

    /**
     * Returns what {@code GetLastError} was right after this thread's last call of a function that sets it. Calling
     * {@code GetLastError} itself would be too late, since the JVM makes system calls of its own in between.
     */
    int lastWindowsError();

    /** Calls {@code malloc}. */
    long allocate(long size);

    void free(long address);

    /** Returns a view of native memory, which must not be used once the memory is freed. */
    ByteBuffer view(long address, int size);

    /** Returns the address of a direct buffer's current position. */
    long address(ByteBuffer direct);
}
