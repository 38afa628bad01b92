package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.i32;

import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.HeaderParser;
import io.stormbridge.mpq.internal.verify.DigestAlgorithms;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.security.MessageDigest;

/**
 * The settings that stay fixed while one archive is written, such as its format version and sector size. They come from
 * the chosen format for a new archive, and from the old header for an edited archive.
 *
 * @param position where the header lies in the file
 * @param rawChunkSize how many stored bytes each MD5 of format 4 covers, or 0
 * @param diabloSave whether the tables stand before the data, as {@link DiabloSave} describes
 */
record WriteLayout(long position, int version, int headerSize, int sectorShift, int rawChunkSize, boolean diabloSave) {
    private static final int[] HEADER_SIZES = {
        ArchiveHeader.V1_BYTES, ArchiveHeader.V2_BYTES, ArchiveHeader.V3_BYTES, ArchiveHeader.V4_BYTES
    };
    private static final int SMALLEST_SECTOR = 512;
    private static final int DIGEST_BYTES = 64 << 10;

    static WriteLayout of(MpqFormat format, long position, boolean diabloSave) {
        int shift = Integer.numberOfTrailingZeros(format.sectorSize() / SMALLEST_SECTOR);
        return new WriteLayout(
                position,
                format.version(),
                HEADER_SIZES[format.version() - 1],
                shift,
                format.rawChunkSize(),
                diabloSave);
    }

    static WriteLayout of(ArchiveSource source, ArchiveHeader header) throws MpqException {
        int size = HEADER_SIZES[header.version() - 1];
        // Early archives of format 3 have the header of format 2, with data right behind it.
        if (header.version() == 3 && header.size() < size) {
            size = header.size() < ArchiveHeader.V2_BYTES ? ArchiveHeader.V1_BYTES : ArchiveHeader.V2_BYTES;
        }
        int rawChunkSize = header.version() < 4
                ? 0
                : i32(source.readPadded(header.position() + HeaderParser.RAW_CHUNK_SIZE, Integer.BYTES), 0);
        boolean diabloSave =
                DiabloSave.isHeader(source.readPadded(0, ArchiveHeader.V1_BYTES)) && header.position() == 0;
        return new WriteLayout(
                header.position(), header.version(), size, header.sectorShift(), Math.max(0, rawChunkSize), diabloSave);
    }

    long sectorSize() {
        return Integer.toUnsignedLong(SMALLEST_SECTOR << sectorShift);
    }

    /** Returns where the first entry can lie in the file. */
    long dataStart() {
        return position + (diabloSave ? DiabloSave.DATA : headerSize);
    }

    /** Returns the length of the MD5s that follow this many stored bytes. */
    long trailerSize(long storedSize) {
        return rawChunkSize == 0 ? 0 : (storedSize + rawChunkSize - 1) / rawChunkSize * Md5Sums.BYTES;
    }

    /** Returns the MD5s that follow a stretch of the output. */
    byte[] trailer(ArchiveOutput out, long start, long length) throws IOException {
        ByteBuffer sums = ByteBuffer.allocate(Math.toIntExact(trailerSize(length)));
        for (long at = 0; sums.hasRemaining(); ) {
            MessageDigest md5 = DigestAlgorithms.md5();
            for (long end = Math.min(length, at + rawChunkSize); at < end; ) {
                byte[] part = out.read(start + at, (int) Math.min(DIGEST_BYTES, end - at));
                md5.update(part);
                at += part.length;
            }
            sums.put(md5.digest());
        }
        return sums.array();
    }
}
