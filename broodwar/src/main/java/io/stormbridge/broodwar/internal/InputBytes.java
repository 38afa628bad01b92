package io.stormbridge.broodwar.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.BoundedRead;
import io.stormbridge.internal.SafeMessages;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.channels.Channels;
import java.nio.channels.ReadableByteChannel;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Reads a file, stream or channel into memory, and refuses one that is larger than {@link ReadOptions#maxInputBytes}.
 * It also supplies the input's label, which is the name that error messages give it.
 */
public final class InputBytes {
    private static final int MOST_BYTES_PER_READ = 1 << 18;

    private InputBytes() {}

    /** Returns options whose label is set: the caller's own, or else the path. */
    public static ReadOptions labelled(ReadOptions options, Path file) {
        return options.label().isPresent() ? options : options.withLabel(file.toString());
    }

    /** Returns the name that messages give. */
    public static String label(ReadOptions options) {
        return options.label().orElse("(input)");
    }

    /** Reads a whole file, which may be a pipe. */
    public static byte[] read(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = labelled(options, file);
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.isRegularFile(file) ? Files.size(file) : 0;
            requireWithinLimit(size, named);
            return read(in, (int) size, named);
        } catch (IOException e) {
            throw failure(e, named);
        }
    }

    /** Reads straight into the result. The size is only a guess: a pipe's is 0, and a file may be changing. */
    private static byte[] read(InputStream in, int size, ReadOptions options) throws IOException {
        byte[] bytes = new byte[size];
        int filled = 0;
        // Java reads through a native buffer as large as the request, and keeps that.
        for (int got = 1; filled < size && got > 0; filled += got) {
            got = in.readNBytes(bytes, filled, Math.min(size - filled, MOST_BYTES_PER_READ));
        }
        int next = in.read();
        if (next < 0) {
            return filled == size ? bytes : Arrays.copyOf(bytes, filled);
        }
        byte[] start = Arrays.copyOf(bytes, filled + 1);
        start[filled] = (byte) next;
        return read(new SequenceInputStream(new ByteArrayInputStream(start), in), options);
    }

    /** Reads the whole content of a channel, from its start if it can seek, and leaves it open. */
    public static byte[] read(ReadableByteChannel channel, ReadOptions options) throws BroodWarException {
        try {
            if (channel instanceof SeekableByteChannel seekable) {
                requireWithinLimit(seekable.size(), options);
                seekable.position(0);
            }
            return read(Channels.newInputStream(channel), options);
        } catch (IOException e) {
            throw failure(e, options);
        }
    }

    /** Returns a regular file's first bytes. A pipe can be read only once, so it gives none. */
    public static byte[] peek(Path file, int count, ReadOptions options) throws BroodWarException {
        return Files.isRegularFile(file) ? first(file, count, options) : new byte[0];
    }

    /** Returns the first bytes of a file, which may be a pipe. */
    public static byte[] first(Path file, int count, ReadOptions options) throws BroodWarException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw failure(e, labelled(options, file));
        }
    }

    /** Takes the next bytes of a stream, and leaves it open. */
    public static byte[] first(InputStream in, int count, ReadOptions options) throws BroodWarException {
        try {
            return in.readNBytes(count);
        } catch (IOException e) {
            throw failure(e, options);
        }
    }

    /** Reads the rest of a stream, and leaves it open. */
    public static byte[] read(InputStream in, ReadOptions options) throws BroodWarException {
        try {
            byte[] bytes = BoundedRead.of(in, options.maxInputBytes());
            if (bytes == null) {
                throw tooLarge(options);
            }
            return bytes;
        } catch (IOException e) {
            throw failure(e, options);
        }
    }

    /** Fails if a file of this size is larger than {@link ReadOptions#maxInputBytes}. */
    public static void requireWithinLimit(long size, ReadOptions options) throws BroodWarException {
        if (size > options.maxInputBytes()) {
            throw tooLarge(options);
        }
    }

    private static BroodWarException tooLarge(ReadOptions options) {
        return new BroodWarException(
                Reason.LIMIT_EXCEEDED,
                label(options),
                "the file is larger than the limit of " + options.maxInputBytes() + " bytes (maxInputBytes)");
    }

    /** Returns a failure to read as one that names the file. */
    public static BroodWarException failure(IOException cause, ReadOptions options) {
        return cause instanceof BroodWarException ours
                ? ours
                : new BroodWarException(Reason.IO, label(options), SafeMessages.cause(cause), cause);
    }
}
