package io.stormbridge.bindings.internal.stormlib;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqSignature;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.internal.crypto.EntryHashes;
import io.stormbridge.mpq.internal.name.SlashHint;
import io.stormbridge.mpq.internal.spi.CallerBuffer;
import io.stormbridge.mpq.internal.spi.PatchSource;
import io.stormbridge.mpq.internal.verify.ChecksumVerdicts;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An archive opened by the StormLib engine. Each method takes {@link StormLock} and works through a
 * {@link StormArchiveHandle}. If the caller forgets to close the archive, it is closed after garbage collection.
 */
final class StormArchive implements PatchSource, EntryHashes.Source {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final int MAX_ARRAY_BYTES = Integer.MAX_VALUE - 8;

    private final StormArchiveHandle handle;
    private final MpqOptions options;
    private final Cleaner.Cleanable cleanable;
    private @Nullable List<MpqEntry> entries;

    StormArchive(StormArchiveHandle handle, MpqOptions options) throws MpqException {
        this.handle = handle;
        this.options = options;
        cleanable = CLEANER.register(this, () -> StormLock.run(handle::close));
        if (locked(() -> handle.number(StormInfoClass.FILE_COUNT)) > options.maxEntries()) {
            close();
            throw StormListing.tooMany(handle, options);
        }
    }

    /** Runs work under the lock, and keeps the cleaner away meanwhile. */
    <T, E extends Exception> T locked(StormLock.Work<T, E> work) throws E {
        try {
            return StormLock.call(work);
        } finally {
            Reference.reachabilityFence(this);
        }
    }

    @Override
    public MpqInfo info() {
        return locked(handle::info);
    }

    @Override
    public List<MpqEntry> entries() throws MpqException {
        return locked(() -> {
            handle.ensureOpen();
            if (entries == null) {
                entries = StormListing.of(handle, options);
            }
            return entries;
        });
    }

    @Override
    public Optional<MpqEntry> find(String name, int locale) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = handle.find(name, locale)) {
                return file == null ? Optional.empty() : Optional.of(file.entry());
            } catch (MpqException e) {
                // So StormLib answers for a plain entry larger than the file: a decoy, which it does not list either.
                if (e.reason() == Reason.CORRUPT) {
                    return Optional.empty();
                }
                throw e;
            }
        });
    }

    @Override
    public byte[] read(String name) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(name)) {
                return readAll(file);
            }
        });
    }

    @Override
    public int read(String name, byte[] buffer) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(name)) {
                return readInto(file, buffer);
            }
        });
    }

    @Override
    public int read(MpqEntry entry, byte[] buffer) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(entry)) {
                return readInto(file, buffer);
            }
        });
    }

    @Override
    public byte[] read(MpqEntry entry) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(entry)) {
                return readAll(file);
            }
        });
    }

    @Override
    public InputStream newInputStream(MpqEntry entry) throws MpqException {
        return locked(() -> {
            requireSectorWithinLimit(entry);
            return new StormStream(this, handle, open(entry), entry.size());
        });
    }

    /** StormLib unpacks a whole sector at a time, and a single unit is one sector. */
    private void requireSectorWithinLimit(MpqEntry entry) throws MpqException {
        long sectorSize = handle.number(StormInfoClass.SECTOR_SIZE);
        requireWithinLimit(
                entry.name(), entry.has(MpqFlag.SINGLE_UNIT) ? entry.size() : Math.min(entry.size(), sectorSize));
    }

    @Override
    public byte[] readPatch(MpqEntry entry) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(entry)) {
                return file.readPatch(options.maxEntryBytes());
            }
        });
    }

    @Override
    public MpqVerification verify(MpqEntry entry) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(entry)) {
                requireSectorWithinLimit(entry);
                return StormVerification.of(handle, file, entry, options.maxEntryBytes());
            } catch (MpqException e) {
                return new ChecksumVerdicts(entry).stoppedBy(e);
            }
        });
    }

    @Override
    public Optional<MpqSignature> signature() throws MpqException {
        return locked(() -> StormVerification.signature(handle));
    }

    @Override
    public boolean verifySignature() throws MpqException {
        return locked(() -> StormVerification.verifySignature(handle));
    }

    @Override
    public EntryHashes hashes(MpqEntry entry) throws MpqException {
        return locked(() -> {
            try (StormFileHandle file = open(entry)) {
                boolean slot = entry.hashIndex() >= 0;
                return new EntryHashes(
                        slot ? (int) file.number(StormInfoClass.NAME_HASH1) : 0,
                        slot ? (int) file.number(StormInfoClass.NAME_HASH2) : 0,
                        file.number(StormInfoClass.NAME_HASH3));
            }
        });
    }

    /**
     * Opens an entry. It refuses an entry of another archive, which would otherwise give the content of whichever block
     * has the same number.
     */
    private StormFileHandle open(MpqEntry entry) throws MpqException {
        StormFileHandle file =
                handle.findBlock(entry.blockIndex(), entry.named() ? entry.name() : null, entry.locale());
        if (file == null) {
            throw notFound(entry.name());
        }
        if (file.number(StormInfoClass.OFFSET) != entry.offset()
                || file.number(StormInfoClass.SIZE) != entry.size()
                || file.number(StormInfoClass.STORED_SIZE) != entry.storedSize()) {
            file.close();
            throw notFound(entry.name());
        }
        return file;
    }

    private StormFileHandle open(String name) throws MpqException {
        StormFileHandle file = handle.find(name, MpqEntry.NEUTRAL_LOCALE);
        if (file == null) {
            throw notFound(name);
        }
        return file;
    }

    private int readInto(StormFileHandle file, byte[] buffer) throws MpqException {
        long claimed = file.number(StormInfoClass.SIZE);
        requireWithinLimit(file.name, claimed);
        int size = CallerBuffer.requireRoom(handle.label, file.name, claimed, buffer);
        for (int done = 0; done < size; ) {
            int count = Math.min(size - done, StormLib.BUFFER_BYTES);
            file.read(buffer, done, count);
            done += count;
        }
        return size;
    }

    /** The size is only a claim, so the array grows as content arrives. */
    private byte[] readAll(StormFileHandle file) throws MpqException {
        long size = file.number(StormInfoClass.SIZE);
        requireWithinLimit(file.name, size);
        byte[] content = {};
        for (int done = 0; done < size; ) {
            if (done == content.length) {
                content = grow(content, Math.min(size, Math.max(StormLib.BUFFER_BYTES, 4L * done)), file.name);
            }
            int count = Math.min(content.length - done, StormLib.BUFFER_BYTES);
            file.read(content, done, count);
            done += count;
        }
        return content;
    }

    private byte[] grow(byte[] content, long length, String name) throws MpqException {
        try {
            return Arrays.copyOf(content, (int) length);
        } catch (OutOfMemoryError e) {
            throw handle.failure(
                    Reason.LIMIT_EXCEEDED, name + " does not fit in memory; stream it or give Java a larger heap");
        }
    }

    private void requireWithinLimit(String name, long size) throws MpqException {
        int limit = Math.min(options.maxEntryBytes(), MAX_ARRAY_BYTES);
        if (size > limit) {
            throw handle.failure(
                    Reason.LIMIT_EXCEEDED,
                    name + " needs " + size + " bytes in memory, above the limit of " + limit + " (maxEntryBytes)");
        }
    }

    private MpqException notFound(String name) {
        return handle.failure(
                Reason.ENTRY_NOT_FOUND, "no entry is called " + name + SlashHint.forMissing(name, this::contains));
    }

    @Override
    public void close() {
        // Not through the cleanable alone: a second thread's call would return before the archive is closed.
        StormLock.run(handle::close);
        cleanable.clean();
    }
}
