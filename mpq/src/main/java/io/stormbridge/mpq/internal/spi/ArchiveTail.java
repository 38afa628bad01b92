package io.stormbridge.mpq.internal.spi;

import java.nio.file.Path;

/**
 * An edit in the form that can be appended to the original. The <em>tail</em> holds the new entries and a complete set
 * of new tables. It means nothing to a reader until the new header, which points to those tables, replaces the old one.
 *
 * @param file the temporary file with the bytes that go after the end of the original
 * @param headerPosition where the header lies in the original
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
public record ArchiveTail(Path file, long headerPosition, byte[] header) {
    /** A smaller archive is rewritten, which is as quick as appending and leaves no old tables behind. */
    public static final int MIN_ARCHIVE_BYTES = 1 << 20;
}
