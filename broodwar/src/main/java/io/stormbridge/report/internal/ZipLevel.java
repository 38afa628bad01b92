package io.stormbridge.report.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.report.internal.ZipPack.Allowance;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveInputStream;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.jspecify.annotations.Nullable;

/** One zip file of a nest, read as a stream, with the checks that the library leaves out. */
final class ZipLevel {
    /** Packs do not say how Windows encoded their names; in this game's world it was mostly Korean. */
    private static final List<Charset> NAME_ENCODINGS = List.of(UTF_8, Charset.forName("x-windows-949"));

    private static final int BUFFER_BYTES = 1 << 16;
    private static final int END_RECORD_MARK = 5;

    private final String name;
    private final int maxEntryBytes;
    private final Packed packed;
    private final ZipArchiveInputStream zip;
    private ZipArchiveEntry entry = new ZipArchiveEntry("");
    private boolean unread;
    private boolean lookedAhead;
    private @Nullable ZipArchiveEntry following;
    private @Nullable Exception broken;

    ZipLevel(InputStream in, String name, int maxEntryBytes) {
        this.name = name;
        this.maxEntryBytes = maxEntryBytes;
        packed = new Packed(new BufferedInputStream(in, BUFFER_BYTES));
        zip = new ZipArchiveInputStream(packed, "IBM437", true, true) {
            /** The library would fail to link its optional codec. */
            @Override
            protected InputStream createZstdInputStream(InputStream compressed) {
                return InputStream.nullInputStream();
            }
        };
    }

    String name() {
        return name;
    }

    long position() {
        return packed.position;
    }

    /** Moves to the next entry and returns its full name, or null at the pack's proper end. */
    @Nullable
    String nextName(Allowance allowance) throws IOException {
        if (unread && entry.getGeneralPurposeBit().usesDataDescriptor()) {
            // Only unpacking finds the end of such an entry, and the library would do it without a limit.
            new Unpacked(allowance, false).transferTo(OutputStream.nullOutputStream());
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
            packed.limit = packed.position + maxEntryBytes;
        }
        return name + "!/" + entryName();
    }

    boolean atFolder() {
        return entry.isDirectory();
    }

    /** Returns the current entry, whose checksum is verified at its end. */
    InputStream content(Allowance allowance) throws BroodWarException {
        int method = entry.getMethod();
        if (!zip.canReadEntryData(entry) || method > ZipMethod.BZIP2.getCode()) {
            throw new BroodWarException(
                    Reason.WRONG_KIND,
                    name,
                    entry.getGeneralPurposeBit().usesEncryption()
                            ? "the entry needs a password; unpack it first"
                            : "the entry is packed with zip method " + method + "; unpack it first");
        }
        return new Unpacked(allowance, true);
    }

    void close() {
        try {
            zip.close();
        } catch (IOException ignored) {
            // Only the inflater is freed: the stream underneath stays open.
        }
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
        if (entry.getNameSource() == ZipArchiveEntry.NameSource.NAME) {
            for (Charset charset : NAME_ENCODINGS) {
                try {
                    return charset.newDecoder()
                            .decode(ByteBuffer.wrap(entry.getRawName()))
                            .toString();
                } catch (CharacterCodingException ignored) {
                    // The next encoding may fit.
                }
            }
        }
        return entry.getName();
    }

    private abstract static class BlockStream extends InputStream {
        @Override
        public final int read() throws IOException {
            byte[] one = new byte[1];
            return readNBytes(one, 0, 1) == 1 ? one[0] & 0xFF : -1;
        }

        @Override
        public abstract int read(byte[] buffer, int offset, int length) throws IOException;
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
                throw ZipPack.tooLarge(name, maxEntryBytes);
            }
            int count = in.read(buffer, offset, length);
            ended |= count < 0;
            startsWithEnd |= position == 0 && count > 2 && buffer[offset + 2] == END_RECORD_MARK;
            position += Math.max(count, 0);
            return count;
        }
    }

    private final class Unpacked extends BlockStream {
        private final Allowance allowance;
        private final boolean verified;
        private final CRC32 crc = new CRC32();

        Unpacked(Allowance allowance, boolean verified) {
            this.allowance = allowance;
            this.verified = verified;
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (allowance.isSpent()) {
                throw allowance.failure();
            }
            int count = lookedAhead ? -1 : zip.read(buffer, offset, length);
            if (count >= 0) {
                allowance.spend(count);
                crc.update(buffer, offset, count);
                return count;
            }
            lookAhead();
            if (verified && entry.getCrc() >= 0 && entry.getCrc() != crc.getValue()) {
                throw new BroodWarException(Reason.CHECKSUM, name, "the entry differs from its checksum in the pack");
            }
            return count;
        }
    }
}
