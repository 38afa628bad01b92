package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the entries of one pack in order. Packs can be nested, and {@link PackReader} keeps one level open for each
 * depth. Each pack format has its own implementation.
 */
interface PackLevel {
    /** What an entry is. */
    enum EntryType {
        FILE,
        FOLDER,
        /** A link, a device or a pipe. */
        LINK
    }

    /** An entry's type, and its name within this pack. */
    record Member(String name, EntryType type) {}

    /** Moves to the next entry, however much was read of the current one. Returns null at the pack's proper end. */
    @Nullable
    Member next() throws IOException;

    /** Returns the current entry's content. All that is unpacked is charged to the allowance. */
    InputStream content() throws IOException;

    /** Frees the decoders. The stream or channel underneath stays open. */
    void close() throws IOException;

    /** Returns the failure of an empty pack. The reader adds the pack's name. */
    static BroodWarException noFiles() {
        return new BroodWarException(Reason.WRONG_KIND, "", "the pack holds no files");
    }

    /** Returns the failure of an entry whose content is not what was packed. The reader adds the entry's name. */
    static BroodWarException wrongChecksum() {
        return new BroodWarException(Reason.CHECKSUM, "", "the entry differs from its checksum in the pack");
    }
}
