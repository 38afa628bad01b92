package io.stormbridge.bindings.internal.stormlib;

import static io.stormbridge.bindings.internal.stormlib.StormStructs.FIND_DATA;

import io.stormbridge.bindings.internal.link.NativeMemory;
import io.stormbridge.internal.SafeMessages;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.internal.name.PlaceholderName;
import io.stormbridge.mpq.internal.spi.WindowsFileTimes;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists an archive's entries with StormLib's search functions, after giving StormLib any names that the caller
 * supplied. The caller must hold {@link StormLock}.
 */
final class StormListing {
    private static final byte[] EVERYTHING = {'*'};

    private StormListing() {}

    static List<MpqEntry> of(StormArchiveHandle archive, MpqOptions options) throws MpqException {
        if (!options.names().isEmpty()) {
            teach(archive, options.names());
        }
        StormLib storm = archive.storm;
        long found = storm.buffer().address();
        long search = storm.call(StormFunction.FIND_FIRST_FILE, archive.pointer(), storm.string(EVERYTHING), found, 0);
        if (search == 0) {
            int error = storm.lastError();
            if (error == StormError.NO_MORE_FILES) {
                return List.of();
            }
            throw StormError.failure(archive.label, "the list of entries", error);
        }
        try {
            List<MpqEntry> entries = new ArrayList<>();
            do {
                if (entries.size() == options.maxEntries()) {
                    throw tooMany(archive, options);
                }
                entries.add(entry(archive));
            } while (storm.succeeds(StormFunction.FIND_NEXT_FILE, search, found));
            return List.copyOf(entries);
        } finally {
            storm.call(StormFunction.FIND_CLOSE, search);
        }
    }

    static MpqException tooMany(StormArchiveHandle archive, MpqOptions options) {
        return archive.failure(
                Reason.LIMIT_EXCEEDED,
                "the archive has more entries than the limit of " + options.maxEntries() + " (maxEntries)");
    }

    /** Old builds take names only from a file. */
    static void teach(StormArchiveHandle archive, List<String> names) throws MpqException {
        StormLib storm = archive.storm;
        try (StormPath list = StormPath.of(storm, out -> write(names, out), MpqKind.AUTO)) {
            int error = StormLib.errorNumber(
                    storm.call(StormFunction.ADD_LIST_FILE, archive.pointer(), storm.path(list.file())));
            if (error != 0) {
                throw StormError.failure(archive.label, "the list of names", error);
            }
        } catch (MpqException e) {
            throw e;
        } catch (IOException e) {
            throw new MpqException(Reason.IO, archive.label, "no temporary file: " + SafeMessages.cause(e), e);
        }
    }

    private static void write(List<String> names, OutputStream file) throws IOException {
        OutputStream out = new BufferedOutputStream(file);
        for (String name : names) {
            out.write(MpqNames.encode(name));
            out.write('\n');
        }
        out.flush();
    }

    /** Converts the row in the buffer. It lacks the offset, which only an open file tells. */
    private static MpqEntry entry(StormArchiveHandle archive) throws MpqException {
        ByteBuffer row = archive.storm.buffer().bytes();
        String name = MpqNames.decode(NativeMemory.string(row, StormStructs.MAX_PATH));
        int locale = (int) field(row, "lcLocale");
        int hashIndex = (int) field(row, "dwHashIndex");
        int blockIndex = (int) field(row, "dwBlockIndex");
        long size = field(row, "dwFileSize");
        long storedSize = field(row, "dwCompSize");
        int flags = (int) field(row, "dwFileFlags");
        long time = (field(row, "dwFileTimeHi") << Integer.SIZE) | field(row, "dwFileTimeLo");
        boolean named = !PlaceholderName.matches(name, blockIndex);
        try (StormFileHandle file = archive.findBlock(blockIndex, named ? name : null, locale)) {
            return new MpqEntry(
                    named ? name : PlaceholderName.of(blockIndex),
                    named,
                    locale,
                    hashIndex,
                    blockIndex,
                    file == null ? 0 : file.number(StormInfoClass.OFFSET),
                    size,
                    storedSize,
                    flags,
                    WindowsFileTimes.instant(time));
        }
    }

    private static long field(ByteBuffer row, String name) {
        return Integer.toUnsignedLong(row.getInt(FIND_DATA.offset(name)));
    }
}
