package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.bindings.internal.stormlib.StormStructs.CREATE_MPQ;

import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.spi.EditPlan;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryContent;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BooleanSupplier;

/**
 * An archive that StormLib has open for writing, with a method for each step such as adding, removing or renaming. Each
 * method takes {@link StormLock} itself, so other threads can read archives between the steps.
 */
final class StormWritableArchive implements AutoCloseable {
    private static final int USUAL_INTERNAL_FLAGS = 0xFFFF_FFFF;
    private static final int WEAK_SIGNATURE = 1;

    /** StormLib turns content into a patch entry if its first write has 100 bytes that look like a patch. */
    private static final int FIRST_WRITE_BYTES = 64;

    private final StormArchiveHandle handle;
    private final StormLib storm;
    private final Path file;
    private final EditPlan plan;
    private boolean writeFailed;

    private StormWritableArchive(StormArchiveHandle handle, Path file, EditPlan plan) {
        this.file = file;
        this.handle = handle;
        this.storm = handle.storm;
        this.plan = plan;
    }

    static StormWritableArchive open(StormLib storm, StormPath path, EditPlan plan) throws MpqException {
        return new StormWritableArchive(
                StormLock.call(() -> StormArchiveHandle.openForWriting(storm, path, plan.label())), path.file(), plan);
    }

    /** Starts an archive in an empty file. */
    static StormWritableArchive create(StormLib storm, StormPath path, EditPlan plan) throws MpqException {
        MpqFormat format = plan.format();
        int attributes =
                format.attributes().stream().mapToInt(MpqAttribute::mask).sum();
        int own = (format.listfile() ? 1 : 0) + (attributes != 0 ? 1 : 0);
        int slots = plan.slotsFor(plan.added().size() + own + (plan.sign() ? 1 : 0), 0);
        ByteBuffer settings = ByteBuffer.allocate(CREATE_MPQ.size())
                .order(ByteOrder.nativeOrder())
                .putInt(CREATE_MPQ.offset("cbSize"), CREATE_MPQ.size())
                .putInt(CREATE_MPQ.offset("dwMpqVersion"), format.version() - 1)
                .putInt(CREATE_MPQ.offset("dwFileFlags1"), format.listfile() ? flags(format.listfileFlags(), plan) : 0)
                .putInt(CREATE_MPQ.offset("dwFileFlags2"), attributes != 0 ? flags(format.attributesFlags(), plan) : 0)
                .putInt(CREATE_MPQ.offset("dwAttrFlags"), attributes)
                .putInt(CREATE_MPQ.offset("dwSectorSize"), format.sectorSize())
                .putInt(CREATE_MPQ.offset("dwRawChunkSize"), format.rawChunkSize())
                .putInt(CREATE_MPQ.offset("dwMaxFileCount"), slots - own);
        return StormLock.call(() -> {
            long address = storm.buffer().put(settings.array(), 0, settings.capacity());
            if (!storm.succeeds(StormFunction.CREATE_ARCHIVE, storm.path(path.file()), address, storm.resultSlot())) {
                throw StormError.writing(plan, "create the archive", storm.lastError());
            }
            return new StormWritableArchive(
                    new StormArchiveHandle(storm, plan.label(), storm.resultHandle()), path.file(), plan);
        });
    }

    private static int flags(OptionalInt chosen, EditPlan plan) {
        return chosen.isEmpty()
                ? USUAL_INTERNAL_FLAGS
                : plan.rules().effective(chosen.getAsInt()) | MpqFlag.EXISTS.mask();
    }

    MpqInfo info() {
        return StormLock.call(handle::info);
    }

    /** Lists the entries, and teaches StormLib the caller's names on the way. */
    List<MpqEntry> entries() throws MpqException {
        return StormLock.call(() -> StormListing.of(handle, plan.options()));
    }

    void learn(List<String> names) throws MpqException {
        StormLock.call(() -> {
            StormListing.teach(handle, names);
            return true;
        });
    }

    /** Tells whether the name exists in exactly this locale. */
    boolean contains(String name, int locale) throws MpqException {
        return StormLock.call(() -> {
            try (StormFileHandle file = handle.find(name, locale)) {
                return file != null && file.number(StormInfoClass.LOCALE) == locale;
            }
        });
    }

    void remove(String name, int locale) throws MpqException {
        require("remove " + name, () -> {
            storm.call(StormFunction.SET_LOCALE, locale);
            return storm.succeeds(StormFunction.REMOVE_FILE, handle.pointer(), string(name), 0);
        });
    }

    void rename(String name, String newName, int locale) throws MpqException {
        byte[] stored = MpqNames.encode(newName);
        require("rename " + name, () -> {
            storm.call(StormFunction.SET_LOCALE, locale);
            long second = storm.buffer().putString(stored);
            return storm.succeeds(StormFunction.RENAME_FILE, handle.pointer(), string(name), second);
        });
    }

    void grow(int slots) throws MpqException {
        require("grow the hash table", () -> storm.succeeds(StormFunction.SET_MAX_FILE_COUNT, handle.pointer(), slots));
    }

    void add(EntryAddition addition) throws MpqException {
        String action = "add " + addition.name();
        long entry = StormLock.call(() -> {
            check(
                    action,
                    storm.succeeds(
                            StormFunction.CREATE_FILE,
                            handle.pointer(),
                            string(addition.name()),
                            addition.time(),
                            addition.content().size(),
                            addition.locale(),
                            addition.flags(),
                            storm.resultSlot()));
            return storm.resultHandle();
        });
        try {
            fill(entry, addition, action);
        } catch (MpqException | RuntimeException | Error e) {
            // This is the only call that frees the handle.
            StormLock.run(() -> storm.call(StormFunction.FINISH_FILE, entry));
            throw e;
        }
        require(action, () -> storm.succeeds(StormFunction.FINISH_FILE, entry));
    }

    /** A sector gets the codecs of the write that completes it, so the first one is written apart. */
    private void fill(long entry, EntryAddition addition, String action) throws MpqException {
        long size = addition.content().size();
        long sectorSize = addition.firstMask() == addition.mask()
                ? size
                : StormLock.call(() -> handle.number(StormInfoClass.SECTOR_SIZE));
        try (EntryContent.Reader reader = addition.content().open()) {
            long done = 0;
            do {
                boolean first = done < sectorSize;
                long most = done == 0 ? FIRST_WRITE_BYTES : StormLib.BUFFER_BYTES;
                byte[] part = reader.next((int) Math.min(most, (first ? Math.min(sectorSize, size) : size) - done));
                int mask = first ? addition.firstMask() : addition.mask();
                if (part.length > 0) {
                    require(action, () -> {
                        long address = storm.buffer().put(part, 0, part.length);
                        return storm.succeeds(StormFunction.WRITE_FILE, entry, address, part.length, mask);
                    });
                }
                done += part.length;
                plan.progress().advance(part.length);
            } while (done < size);
        }
    }

    void sign() throws MpqException {
        require("sign the archive", () -> storm.succeeds(StormFunction.SIGN_ARCHIVE, handle.pointer(), WEAK_SIGNATURE));
    }

    void compact() throws MpqException {
        require("compact the archive", () -> storm.succeeds(StormFunction.COMPACT_ARCHIVE, handle.pointer(), 0, 0));
    }

    void flush() throws MpqException {
        require("write the tables", () -> {
            storm.call(StormFunction.SET_LOCALE, MpqEntry.NEUTRAL_LOCALE);
            return storm.succeeds(StormFunction.FLUSH_ARCHIVE, handle.pointer());
        });
    }

    private long string(String name) {
        return storm.string(MpqNames.encode(name));
    }

    private void require(String action, BooleanSupplier call) throws MpqException {
        StormLock.call(() -> {
            check(action, call.getAsBoolean());
            return true;
        });
    }

    private void check(String action, boolean succeeded) throws MpqException {
        if (!succeeded) {
            MpqException failure = StormError.writing(plan, action, storm.lastError());
            writeFailed |= failure.reason() == Reason.IO;
            throw failure;
        }
    }

    /**
     * Closing flushes, and 9.22 aborts the process if it flushes a HET table after a failed write. Such a handle is
     * left open, with its file emptied so that it holds no space.
     */
    @Override
    public void close() throws IOException {
        if (writeFailed && storm.isOld() && plan.rules().version() >= 3) {
            Files.write(file, new byte[0]);
        } else {
            StormLock.run(handle::close);
        }
    }
}
