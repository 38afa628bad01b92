package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.bindings.internal.link.Functions;
import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.bindings.internal.load.Attempt;
import io.stormbridge.bindings.internal.load.Loaded;
import io.stormbridge.bindings.internal.load.Loader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import java.nio.ByteBuffer;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One loaded build of StormLib, with the native memory that its calls share. Calls and that memory are only for
 * work inside {@link StormLock#call}.
 */
public final class StormLib {
    /** How much is read or written in one call. */
    public static final int BUFFER_BYTES = 1 << 20;

    private final Loaded<StormFunction> loaded;
    private final Functions<StormFunction> functions;
    private final boolean old;
    private final NativeMemory text;
    private final NativeMemory result;
    private final NativeMemory buffer;

    public StormLib(Loaded<StormFunction> loaded) throws LinkException {
        functions = loaded.functions();
        old = !functions.has(StormFunction.GET_LAST_ERROR);
        if (old && !functions.has(StormFunction.OLD_GET_LAST_ERROR)) {
            throw new LinkException("the build " + loaded.origin() + " does not export its last error");
        }
        String version = loaded.version().orElse(old ? "9.30 or earlier" : "9.31 or later");
        this.loaded = new Loaded<>(functions, loaded.origin(), Optional.of(version));
        text = new NativeMemory(functions.binding());
        result = new NativeMemory(functions.binding());
        buffer = new NativeMemory(functions.binding());
        result.reserve(Long.BYTES);
        buffer.reserve(BUFFER_BYTES);
    }

    /** Returns the build that the settings choose. */
    public static StormLib standard() throws LinkException {
        return Standard.LIBRARY.get();
    }

    public static StormLib load(Loader loader) throws LinkException {
        return new StormLib(loader.load(SharedLibrary.STORMLIB, StormFunction.class));
    }

    public Loaded<StormFunction> loaded() {
        return loaded;
    }

    /** Tells whether this is 9.30 or earlier. StormLib has no version call, but its symbols changed then. */
    public boolean isOld() {
        return old;
    }

    public long call(StormFunction function, long... arguments) {
        StormLock.requireHeld();
        return functions.call(function, arguments);
    }

    public boolean succeeds(StormFunction function, long... arguments) {
        return call(function, arguments) != 0;
    }

    /** Says why the last call failed. A call that succeeds does not clear it. */
    public int lastError() {
        return (int) call(old ? StormFunction.OLD_GET_LAST_ERROR : StormFunction.GET_LAST_ERROR);
    }

    /** Returns the address of a C string that lasts until the next is made. */
    public long string(byte[] bytes) {
        return text.putString(bytes);
    }

    /** Returns the address of a cleared word for a function to leave a handle or a count in. */
    public long resultSlot() {
        result.bytes().putLong(0, 0);
        return result.address();
    }

    public long resultHandle() {
        return result.bytes().getLong(0);
    }

    public int resultCount() {
        return result.bytes().getInt(0);
    }

    /** Returns {@link #BUFFER_BYTES} of memory for content and structs. */
    public NativeMemory buffer() {
        return buffer;
    }

    /** Asks about an archive or a file, and leaves the answer in the buffer. */
    boolean query(long handle, InfoClass what) {
        return succeeds(StormFunction.GET_FILE_INFO, handle, what.number, buffer.address(), BUFFER_BYTES, resultSlot());
    }

    /** Asks for an unsigned number of 32 or 64 bits. */
    OptionalLong number(long handle, InfoClass what) {
        if (!query(handle, what)) {
            return OptionalLong.empty();
        }
        ByteBuffer answer = buffer.bytes();
        return OptionalLong.of(
                resultCount() == Long.BYTES ? answer.getLong(0) : Integer.toUnsignedLong(answer.getInt(0)));
    }

    private static final class Standard {
        static final Attempt<StormLib> LIBRARY = Attempt.of(() -> load(Loader.standard()));
    }
}
