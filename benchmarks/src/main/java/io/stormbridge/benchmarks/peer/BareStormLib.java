package io.stormbridge.benchmarks.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.bindings.internal.link.LinkedFunctions;
import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.bindings.internal.load.LibraryLoader;
import io.stormbridge.bindings.internal.load.SharedLibrary;
import io.stormbridge.bindings.internal.stormlib.StormFunction;
import io.stormbridge.bindings.internal.stormlib.StormStructs;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqFlag;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/**
 * Calls StormLib as a C program would, without the locks, checks and copies of our StormLib engine. To time StormLib at
 * its best, it skips loading the listfile and attributes, and reuses one buffer for all reads.
 */
public final class BareStormLib {
    private static final int READ_ONLY = 0x100;
    private static final int NO_LISTFILE = 0x1_0000;
    private static final int NO_ATTRIBUTES = 0x2_0000;
    private static final int FORCE_V1 = 0x8_0000;

    private final LinkedFunctions<StormFunction> storm;
    private final NativeMemory text;
    private final NativeMemory result;
    private final NativeMemory buffer;

    public BareStormLib() throws LinkException {
        storm = LibraryLoader.standard()
                .load(SharedLibrary.STORMLIB, StormFunction.class)
                .functions();
        text = new NativeMemory(storm.binding());
        result = new NativeMemory(storm.binding());
        buffer = new NativeMemory(storm.binding());
        result.reserve(Long.BYTES);
    }

    /** Opens an archive. Before 9.31, StormLib must be told which are maps. */
    public long open(Path file, boolean map) throws IOException {
        int flags = READ_ONLY | NO_LISTFILE | NO_ATTRIBUTES | (map ? FORCE_V1 : 0);
        require(StormFunction.OPEN_ARCHIVE, string(file.toString()), 0, flags, result.address());
        return handle();
    }

    /** Returns an entry's content, which lasts until the next call. */
    public ByteBuffer read(long archive, String name) throws IOException {
        require(StormFunction.OPEN_FILE, archive, string(name), 0, result.address());
        long file = handle();
        try {
            int size = (int) storm.call(StormFunction.GET_FILE_SIZE, file, 0);
            require(StormFunction.READ_FILE, file, buffer.reserve(size), size, result.address(), 0);
            return buffer.bytes().slice(0, size);
        } finally {
            require(StormFunction.CLOSE_FILE, file);
        }
    }

    /** Creates an archive of format 1 with a listfile and no attributes. */
    public long create(Path file, int entries, int sectorSize) throws IOException {
        // StormLib first tries to open the file, and 9.22 closes descriptor 0 if that fails.
        Files.createFile(file);
        int size = StormStructs.CREATE_MPQ.size();
        long settings = buffer.put(new byte[size], 0, size);
        Map.of(
                        "cbSize",
                        size,
                        "dwFileFlags1",
                        MpqFlag.EXISTS.mask() | MpqFlag.COMPRESSED.mask(),
                        "dwSectorSize",
                        sectorSize,
                        "dwMaxFileCount",
                        entries)
                .forEach((field, value) -> buffer.bytes().putInt(StormStructs.CREATE_MPQ.offset(field), value));
        require(StormFunction.CREATE_ARCHIVE, string(file.toString()), settings, result.address());
        return handle();
    }

    /** Adds an entry from a direct buffer. */
    public void add(long archive, String name, ByteBuffer content, MpqCodec codec) throws IOException {
        int size = content.remaining();
        require(
                StormFunction.CREATE_FILE,
                archive,
                string(name),
                0,
                size,
                0,
                MpqFlag.COMPRESSED.mask(),
                result.address());
        long file = handle();
        require(StormFunction.WRITE_FILE, file, storm.binding().address(content), size, codec.mask());
        require(StormFunction.FINISH_FILE, file);
    }

    public void close(long archive) throws IOException {
        require(StormFunction.CLOSE_ARCHIVE, archive);
    }

    private long string(String value) {
        return text.putString(value.getBytes(UTF_8));
    }

    private long handle() {
        return result.bytes().getLong(0);
    }

    private void require(StormFunction function, long... arguments) throws IOException {
        if (storm.call(function, arguments) == 0) {
            throw new IOException(function.symbol() + " failed");
        }
    }
}
