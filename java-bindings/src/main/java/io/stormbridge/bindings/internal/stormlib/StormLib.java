package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.LoadAttempt;
import io.stormbridge.bindings.internal.load.LoadedLibrary;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import io.stormbridge.internal.OperatingSystem;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * One loaded build of StormLib. It calls the library's functions, knows which version's behaviour to expect, and owns
 * the native buffers that all calls share. The calls and the buffers may be used only inside {@link StormLock#call}.
 */
public final class StormLib {
    /** How much is read or written in one call. */
    public static final int BUFFER_BYTES = 1 << 20;

    /** A DLL does not export its last error, so its age is told by a function that came after 9.31. */
    private static final String EXPORTED_BY_NEW_DLLS = "SFileOpenFileArchive";

    private final LoadedLibrary<StormFunction> loaded;
    private final LinkedFunctions<StormFunction> functions;
    private final boolean old;
    private final NativeMemory text;
    private final NativeMemory result;
    private final NativeMemory buffer;
    private final PathEncoding paths;
    private @Nullable Boolean abortsOnWriting;

    public StormLib(LoadedLibrary<StormFunction> loaded) throws LinkException {
        functions = loaded.functions();
        boolean windows = OperatingSystem.isWindows();
        old = !functions.has(StormFunction.GET_LAST_ERROR) && !(windows && functions.exports(EXPORTED_BY_NEW_DLLS));
        if (old && !windows && !functions.has(StormFunction.OLD_GET_LAST_ERROR)) {
            throw new LinkException("the build " + loaded.origin() + " does not export its last error");
        }
        String lastOld = windows ? "9.31 or earlier" : "9.30 or earlier";
        String version = loaded.version().orElse(old ? lastOld : "9.31 or later");
        this.loaded = new LoadedLibrary<>(functions, loaded.file(), loaded.origin(), Optional.of(version));
        text = new NativeMemory(functions.binding());
        result = new NativeMemory(functions.binding());
        buffer = new NativeMemory(functions.binding());
        result.reserve(Long.BYTES);
        buffer.reserve(BUFFER_BYTES);
        paths = windows ? StormLock.call(this::askForPathEncoding) : PathEncoding.BYTES;
    }

    /**
     * The Unicode and the ANSI build of the DLL export the same names, so this opens a path that they read differently.
     * To the ANSI build it is empty, which is an invalid parameter. To the other it is a name that no file can have.
     */
    private PathEncoding askForPathEncoding() {
        byte[] path = {0, 1, '?', 0, 0, 0};
        call(StormFunction.OPEN_ARCHIVE, text.put(path, 0, path.length), 0, 0, resultSlot());
        return lastError() == StormError.INVALID_PARAMETER ? PathEncoding.CODE_PAGE : PathEncoding.WIDE;
    }

    /** Returns the build that the settings choose. */
    public static StormLib standard() throws LinkException {
        return Standard.LIBRARY.get();
    }

    public static StormLib load(LibraryLoader loader) throws LinkException {
        return new StormLib(loader.load(SharedLibrary.STORMLIB, StormFunction.class));
    }

    public LoadedLibrary<StormFunction> loaded() {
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

    /** Says why the last call failed, by the number that Linux has for it. A call that succeeds does not clear it. */
    public int lastError() {
        StormLock.requireHeld();
        return errorNumber(
                OperatingSystem.isWindows()
                        ? functions.binding().lastWindowsError()
                        : call(old ? StormFunction.OLD_GET_LAST_ERROR : StormFunction.GET_LAST_ERROR));
    }

    /** Gives an error that StormLib has reported the number that Linux has for it. */
    static int errorNumber(long reported) {
        return SystemErrors.asOnLinux(OperatingSystem.CURRENT, (int) reported);
    }

    /** Tells whether this build signs archives. 9.22 crashes when it tries, and a DLL lacks the function. */
    boolean canSign() {
        return !old && functions.has(StormFunction.SIGN_ARCHIVE);
    }

    /** Tells whether this build ends the process when it writes an entry. */
    synchronized boolean abortsOnWriting() {
        if (abortsOnWriting == null) {
            abortsOnWriting = AbortingBuildDetector.isIn(loaded.file());
        }
        return abortsOnWriting;
    }

    PathEncoding paths() {
        return paths;
    }

    /** Returns the address of a file's path, as this build takes it. It lasts until the next string is made. */
    public long path(Path file) {
        byte[] encoded = paths.terminated(file);
        return text.put(encoded, 0, encoded.length);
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
    boolean query(long handle, StormInfoClass what) {
        return succeeds(StormFunction.GET_FILE_INFO, handle, what.number, buffer.address(), BUFFER_BYTES, resultSlot());
    }

    /** Asks for an unsigned number of 32 or 64 bits. */
    OptionalLong number(long handle, StormInfoClass what) {
        if (!query(handle, what)) {
            return OptionalLong.empty();
        }
        ByteBuffer answer = buffer.bytes();
        return OptionalLong.of(
                resultCount() == Long.BYTES ? answer.getLong(0) : Integer.toUnsignedLong(answer.getInt(0)));
    }

    private static final class Standard {
        static final LoadAttempt<StormLib> LIBRARY = LoadAttempt.of(() -> load(LibraryLoader.standard()));
    }
}
