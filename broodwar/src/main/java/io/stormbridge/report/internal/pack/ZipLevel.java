package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/**
 * Reads a zip pack, and adds checks that Commons Compress ("the library" below) leaves out, such as the entries'
 * checksums. The pack is read as a stream, so memory does not grow with the number of entries, entries cannot overlap,
 * and a truncated pack still gives its complete entries.
 */
final class ZipLevel implements PackLevel {
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int END_RECORD_MARK = 5;

    private final PackAllowance allowance;
    private final Packed packed;
    private final ZipArchiveInputStream zip;
    private ZipArchiveEntry entry = new ZipArchiveEntry("");
    private boolean unread;
    private boolean lookedAhead;
    private @Nullable ZipArchiveEntry following;
    private @Nullable Exception broken;

    ZipLevel(InputStream in, PackAllowance allowance) {
        this.allowance = allowance;
        packed = new Packed(new BufferedInputStream(in, BUFFER_BYTES));
        zip = new ZipArchiveInputStream(packed, "IBM437", true, true) {
            /** The library would fail to link its optional codec. */
            @Override
            protected InputStream createZstdInputStream(InputStream compressed) {
                return InputStream.nullInputStream();
            }
        };
    }

    @Override
    public @Nullable Member next() throws IOException {
        if (unread && entry.getGeneralPurposeBit().usesDataDescriptor()) {
            // Only unpacking finds the end of such an entry, and the library would do it without a limit.
            allowance.metered(new Unpacked(false)).transferTo(OutputStream.nullOutputStream());
        }
        lookAhead();
        lookedAhead = false;
        if (broken != null) {
            throw new IOException(broken);
        }
        ZipArchiveEntry next = following;
        if (next == null) {
            // Having seen the directory, the library reads no more; having run out of input, it tries again.
            packed.ended = false;
            if ((zip.getNextEntry() != null || packed.ended) && !packed.isEmptyPack()) {
                throw new EOFException();
            }
            return null;
        }
        entry = next;
        unread = true;
        if (entry.getMethod() == ZipArchiveEntry.STORED && entry.getSize() < 0) {
            // The library gathers a stored entry of unknown size in memory.
            packed.limit = packed.position + allowance.limits().maxUnpackedBytes();
        }
        return new Member(entryName(), entry.isDirectory() ? EntryType.FOLDER : EntryType.FILE);
    }

    /** Returns the current entry, whose checksum is verified at its end. */
    @Override
    public InputStream content() throws BroodWarException {
        int method = entry.getMethod();
        if (!zip.canReadEntryData(entry) || method > ZipMethod.BZIP2.getCode()) {
            throw new BroodWarException(
                    Reason.WRONG_KIND,
                    "",
                    entry.getGeneralPurposeBit().usesEncryption()
                            ? "the entry needs a password; unpack it first"
                            : "the entry is packed with zip method " + method + "; unpack it first");
        }
        return allowance.metered(new Unpacked(true));
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }

    /** Reads the next header. The library learns a checksum that follows an entry's data only on the way there. */
    private void lookAhead() {
        if (!lookedAhead) {
            lookedAhead = true;
            unread = false;
            packed.limit = Long.MAX_VALUE;
            try {
                following = zip.getNextEntry();
            } catch (IOException | RuntimeException e) {
                broken = e;
            }
        }
    }

    private String entryName() {
        return entry.getNameSource() == ZipArchiveEntry.NameSource.NAME
                ? PackNames.decode(entry.getRawName(), allowance.limits()).orElse(entry.getName())
                : entry.getName();
    }

    /** Notes the end of the input, which the library takes for the end of the pack when it falls between entries. */
    private final class Packed extends BlockStream {
        private final InputStream in;
        long position;
        long limit = Long.MAX_VALUE;
        boolean ended;
        private boolean startsWithEnd;

        Packed(InputStream in) {
            this.in = in;
        }

        /** Such a pack is shorter than the header that the library looks for. */
        boolean isEmptyPack() {
            return startsWithEnd;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (position > limit) {
                throw allowance.entryTooLarge();
            }
            int count = in.read(buffer, offset, length);
            ended |= count < 0;
            startsWithEnd |= position == 0 && count > 2 && buffer[offset + 2] == END_RECORD_MARK;
            position += Math.max(count, 0);
            return count;
        }
    }

    private final class Unpacked extends BlockStream {
        private final boolean verified;
        private final CRC32 crc = new CRC32();

        Unpacked(boolean verified) {
            this.verified = verified;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = lookedAhead ? -1 : zip.read(buffer, offset, length);
            if (count >= 0) {
                crc.update(buffer, offset, count);
                return count;
            }
            lookAhead();
            if (verified && entry.getCrc() >= 0 && entry.getCrc() != crc.getValue()) {
                throw PackLevel.wrongChecksum();
            }
            return count;
        }
    }
}
