package io.stormbridge.report.internal.pack;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a tar pack as a stream. It adds checks that Commons Compress ("the library" below) leaves out: limits on the
 * size and number of headers, the headers' checksums, and whether the pack is truncated.
 */
final class TarLevel implements PackLevel {
    /** The library holds an entry's long name, attributes and list of holes in memory. */
    private static final int MOST_HEADER_BYTES = 1 << 20;
    /** The library copies the attributes that hold for the whole pack into every entry. */
    private static final int MOST_GLOBAL_HEADER_BYTES = 8 << 10;
    /** The library calls itself for each header that belongs to one entry. */
    private static final int MOST_HEADERS = 8;
    /** It also calls itself for each hole that one read of a sparse file crosses. */
    private static final int SPARSE_READ_BYTES = 256;

    private static final byte GNU_VOLUME_LABEL = 'V';
    /** An incremental backup has this type of entry in place of each folder. */
    private static final byte GNU_FOLDER_LIST = 'D';

    private final PackAllowance allowance;
    private final CheckedTar tar;
    private InputStream content = InputStream.nullInputStream();
    private long headerBytesLeft = Long.MAX_VALUE;

    /** The caller charges for the bytes of {@code in}, unless they are those of the file itself. */
    TarLevel(InputStream in, PackAllowance allowance) {
        this.allowance = allowance;
        tar = new CheckedTar(new BlockStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                if (headerBytesLeft < 0) {
                    throw new IOException("the headers of an entry are too large");
                }
                int count = in.read(buffer, offset, length);
                headerBytesLeft -= Math.max(count, 0);
                return count;
            }
        });
    }

    @Override
    public @Nullable Member next() throws IOException {
        // The library would pass over the holes of a sparse file without a limit.
        content.transferTo(OutputStream.nullOutputStream());
        headerBytesLeft = MOST_HEADER_BYTES;
        tar.headers = 0;
        tar.extended = false;
        TarArchiveEntry entry = tar.getNextEntry();
        headerBytesLeft = Long.MAX_VALUE;
        if (entry == null) {
            return null;
        }
        if (entry.getLinkFlag() == GNU_FOLDER_LIST) {
            // The library takes a name with a slash at its end for an entry that has no content to pass over.
            entry.setName("list");
        }
        content = entry.isSparse() ? allowance.metered(new SparseContent()) : tar;
        return new Member(nameOf(entry).replaceFirst("^\\./", ""), typeOf(entry));
    }

    @Override
    public InputStream content() {
        return content;
    }

    @Override
    public void close() throws IOException {
        tar.close();
    }

    private static EntryType typeOf(TarArchiveEntry entry) {
        if (entry.isDirectory() || entry.getLinkFlag() == GNU_VOLUME_LABEL || entry.getLinkFlag() == GNU_FOLDER_LIST) {
            return EntryType.FOLDER;
        }
        boolean device = entry.isCharacterDevice() || entry.isBlockDevice() || entry.isFIFO();
        return device || entry.isSymbolicLink() || entry.isLink() ? EntryType.LINK : EntryType.FILE;
    }

    /** The library gives a name's bytes as Latin-1, unless an extended header has the name, which is then decoded. */
    private String nameOf(TarArchiveEntry entry) {
        String name = entry.getName();
        if (!ISO_8859_1.newEncoder().canEncode(name)) {
            return name;
        }
        byte[] bytes = name.getBytes(ISO_8859_1);
        return (tar.extended ? PackNames.strictly(bytes, UTF_8) : PackNames.decode(bytes, allowance.limits()))
                .orElse(name);
    }

    private final class SparseContent extends BlockStream {
        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            return tar.read(buffer, offset, Math.min(length, SPARSE_READ_BYTES));
        }
    }

    private final class CheckedTar extends TarArchiveInputStream {
        /** How many headers the current entry has had. */
        int headers;
        /** Whether one of them was an extended (pax) header. */
        boolean extended;

        private long globalHeaderBytes;

        CheckedTar(InputStream in) {
            super(in, ISO_8859_1.name());
        }

        @Override
        public @Nullable TarArchiveEntry getNextEntry() throws IOException {
            if (headers++ > 0) {
                TarArchiveEntry header = getCurrentEntry();
                extended |= header.isPaxHeader();
                globalHeaderBytes += header.isGlobalPaxHeader() ? header.getSize() : 0;
            }
            if (headers > MOST_HEADERS || globalHeaderBytes > MOST_GLOBAL_HEADER_BYTES) {
                throw new IOException("an entry has too many headers");
            }
            TarArchiveEntry entry = super.getNextEntry();
            if (entry == null ? headers > 1 : !entry.isCheckSumOK()) {
                throw new IOException("a header is damaged, or belongs to no entry");
            }
            return entry;
        }

        /**
         * A pack ends with blocks of zeros, but the library also takes the end of the input for one. Reading on past the
         * zeros finds packs that were joined with cat, and lets a decoder underneath reach its checksum.
         */
        @Override
        protected byte @Nullable [] readRecord() throws IOException {
            byte[] block = super.readRecord();
            if (block == null) {
                throw new EOFException();
            }
            while (block != null && isEOFRecord(block)) {
                headerBytesLeft += block.length;
                block = super.readRecord();
            }
            return block;
        }
    }
}
