package io.stormbridge.report.internal;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.mpq.internal.io.BoundedRead;
import io.stormbridge.report.Extraction;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The files in a zip pack and in the packs inside it. It is read once from the front, so memory does not grow with the
 * number of entries, entries cannot overlap, and a pack that is cut short still gives what is whole.
 */
public final class ZipPack implements Closeable {
    /** How many bytes {@link #hasSignature} needs. */
    public static final int SIGNATURE_BYTES = 4;

    /** How many files of the largest size a pack may hold, however small it is. */
    private static final long FREE_FILES = 4;
    /** What an entry costs beyond its content, so that empty entries cannot make a bomb either. */
    private static final int ENTRY_BYTES = 4096;

    private final Deque<ZipLevel> levels = new ArrayDeque<>();
    private final ZipLevel outermost;
    private final Allowance allowance;
    private final ReadOptions limits;
    private long count;

    /**
     * A file, or a failure in its place.
     *
     * @param index its place in the outermost pack, from 0, which tells entries of one name apart
     * @param name such as {@code pack.zip!/inner.zip!/game.rep}; only ever text, never a path
     * @param size the bytes that it holds in memory
     * @param content gives its record
     */
    public record Entry(long index, String name, int size, Content content) {}

    /** Turns an entry into its record. */
    public interface Content {
        /** Can be called on any thread, and more than once. */
        Extraction extract(ReadOptions options);
    }

    /** Reads a pack of {@code size} bytes. The stream stays the caller's to close. */
    public ZipPack(InputStream in, long size, String name, ReadOptions limits) {
        this.limits = limits;
        outermost = new ZipLevel(in, name, limits.maxUnpackedBytes());
        allowance = new Allowance(name, size, limits);
        levels.push(outermost);
    }

    /** Tells whether a file that starts with these bytes is a zip file, be it an empty one. */
    public static boolean hasSignature(byte[] head) {
        return head.length >= SIGNATURE_BYTES
                && head[0] == 'P'
                && head[1] == 'K'
                && ((head[2] == 3 && head[3] == 4) || (head[2] == 5 && head[3] == 6));
    }

    /** Returns the next file, or null after the last. */
    public @Nullable Entry next() {
        while (!levels.isEmpty()) {
            Entry entry = advance(levels.element());
            if (allowance.isSpent()) {
                close();
                return failure(outermost.name(), allowance.failure());
            }
            if (entry != null) {
                return entry;
            }
        }
        return count == 0
                ? failure(outermost.name(), new BroodWarException(Reason.WRONG_KIND, "", "the pack holds no files"))
                : null;
    }

    /** Returns how many bytes of the pack have been read. */
    public long position() {
        return outermost.position();
    }

    private @Nullable Entry advance(ZipLevel level) {
        String name;
        try {
            name = level.nextName(allowance);
        } catch (IOException | RuntimeException e) {
            levels.pop().close();
            return failure(
                    level.name(),
                    new BroodWarException(
                            Reason.CORRUPT, "", "the pack is cut short or damaged; the rest of it cannot be read", e));
        }
        if (name == null) {
            levels.pop().close();
            return null;
        }
        allowance.spend(ENTRY_BYTES + name.length());
        try {
            return level.atFolder() ? null : read(level.content(allowance), name);
        } catch (BroodWarException e) {
            return failure(name, e);
        } catch (IOException | RuntimeException e) {
            return failure(name, new BroodWarException(Reason.CORRUPT, "", "the entry is cut short or damaged", e));
        } catch (OutOfMemoryError e) {
            return failure(name, new BroodWarException(Reason.LIMIT_EXCEEDED, "", "out of memory; raise the heap"));
        }
    }

    private @Nullable Entry read(InputStream entry, String name) throws IOException {
        PushbackInputStream in = new PushbackInputStream(entry, SIGNATURE_BYTES);
        byte[] head = in.readNBytes(SIGNATURE_BYTES);
        in.unread(head);
        if (hasSignature(head)) {
            if (levels.size() >= limits.maxPackDepth()) {
                throw new BroodWarException(
                        Reason.LIMIT_EXCEEDED,
                        name,
                        "packs are nested more than " + limits.maxPackDepth() + " deep (maxPackDepth)");
            }
            levels.push(new ZipLevel(in, name, limits.maxUnpackedBytes()));
            return null;
        }
        byte[] content = BoundedRead.of(in, limits.maxUnpackedBytes());
        if (content == null) {
            throw tooLarge(name, limits.maxUnpackedBytes());
        }
        return new Entry(count++, name, content.length, options -> Extraction.of(content, options.withLabel(name)));
    }

    static BroodWarException tooLarge(String name, int limit) {
        return new BroodWarException(
                Reason.LIMIT_EXCEEDED,
                name,
                "the entry is larger than the limit of " + limit + " bytes (maxUnpackedBytes)");
    }

    private Entry failure(String name, BroodWarException cause) {
        return new Entry(count++, name, 0, options -> Extraction.failed(name, cause));
    }

    @Override
    public void close() {
        while (!levels.isEmpty()) {
            levels.pop().close();
        }
    }

    /** The bytes that a pack may still unpack to, at all depths together. */
    static final class Allowance {
        private final String name;
        private final int ratio;
        private long left;

        Allowance(String name, long size, ReadOptions limits) {
            this.name = name;
            ratio = limits.maxPackRatio();
            // As a double, a product that is too large becomes the largest long.
            left = (long) ((double) size * ratio + (double) FREE_FILES * limits.maxUnpackedBytes());
        }

        void spend(long bytes) {
            left -= bytes;
        }

        boolean isSpent() {
            return left < 0;
        }

        BroodWarException failure() {
            return new BroodWarException(
                    Reason.LIMIT_EXCEEDED,
                    name,
                    "the pack unpacks to more than " + ratio
                            + " times its size (maxPackRatio); the rest of it was not read");
        }
    }
}
