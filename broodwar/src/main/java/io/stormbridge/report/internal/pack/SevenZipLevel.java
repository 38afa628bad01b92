package io.stormbridge.report.internal.pack;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.LZMA2Options;

/**
 * A 7z pack. Its files lie in blocks, each compressed as one stream. In a solid pack a block holds many files, and the
 * only way to a file is through those before it. So a block that cannot be unpacked fails each of its files, and a file
 * that is passed over costs as much as one that is read.
 */
final class SevenZipLevel implements PackLevel {
    /** With this attribute, the upper half of the attributes is the file's Unix mode. */
    private static final int HAS_UNIX_MODE = 0x8000;

    private static final int UNIX_TYPE_SHIFT = 28;
    private static final int UNIX_LINK = 0xA;

    private final PackAllowance allowance;
    private final WatchedChannel channel;
    private final SevenZFile pack;
    private final List<SevenZArchiveEntry> entries = new ArrayList<>();
    private final BitSet hasChecksum = new BitSet();
    private int index = -1;
    private long unreadBytes;

    /** Why the current block could not be opened. */
    private @Nullable IOException blockFailure;

    SevenZipLevel(SeekableByteChannel file, PackAllowance allowance) throws IOException {
        this.allowance = allowance;
        channel = new WatchedChannel(file);
        long listBytes = SevenZipListSize.of(channel);
        if (listBytes == 0 && channel.size() == SevenZipListSize.START_HEADER_BYTES) {
            // The library takes an empty pack for a damaged one.
            throw PackLevel.noFiles();
        }
        int limit = allowance.limits().maxUnpackedBytes();
        if (listBytes > limit) {
            throw allowance.exceeded(
                    "the pack's list of files is larger than the limit of " + limit + " bytes (maxUnpackedBytes)");
        }
        allowance.spend(listBytes);
        try {
            pack = SevenZFile.builder()
                    .setSeekableByteChannel(channel.position(0))
                    .setMaxMemoryLimitKiB(allowance.decoderKib())
                    .get();
        } catch (IOException e) {
            throw explain(e, "pack");
        }
        for (SevenZArchiveEntry entry : pack.getEntries()) {
            // The library's own check would blame a wrong checksum on the next file as well.
            hasChecksum.set(entries.size(), entry.getHasCrc());
            entry.setHasCrc(false);
            entries.add(entry);
        }
    }

    @Override
    public @Nullable Member next() {
        allowance.spend(unreadBytes);
        if (++index == entries.size()) {
            return null;
        }
        SevenZArchiveEntry entry = entries.get(index);
        moveTo(entry);
        unreadBytes = blockFailure == null ? entry.getSize() : 0;
        return new Member(Objects.requireNonNullElse(entry.getName(), "(no name)"), typeOf(entry));
    }

    /** The library does not say where a block starts, but that is the only time that it seeks. */
    private void moveTo(SevenZArchiveEntry entry) {
        long seeks = channel.seeks();
        IOException failure = null;
        try {
            pack.getNextEntry();
        } catch (IOException e) {
            failure = e;
        } catch (RuntimeException e) {
            failure = new IOException(e);
        } catch (OutOfMemoryError e) {
            failure = allowance.outOfMemory();
        }
        if (channel.seeks() > seeks) {
            blockFailure = failure;
            allowance.spendOnDecoder(failure == null ? dictionaryBytes(entry) : 0);
        } else if (blockFailure == null) {
            blockFailure = failure;
        }
    }

    private static long dictionaryBytes(SevenZArchiveEntry entry) {
        long bytes = 0;
        for (SevenZMethodConfiguration method : entry.getContentMethods()) {
            if (method.getOptions() instanceof LZMA2Options lzma) {
                bytes += lzma.getDictSize();
            } else if (method.getOptions() instanceof Number lzma2) {
                bytes += lzma2.longValue();
            }
        }
        return bytes;
    }

    private static EntryType typeOf(SevenZArchiveEntry entry) {
        // An anti-item is an update's note that a file was deleted.
        if (entry.isDirectory() || entry.isAntiItem()) {
            return EntryType.FOLDER;
        }
        int attributes = entry.getHasWindowsAttributes() ? entry.getWindowsAttributes() : 0;
        boolean link = (attributes & HAS_UNIX_MODE) != 0 && attributes >>> UNIX_TYPE_SHIFT == UNIX_LINK;
        return link ? EntryType.LINK : EntryType.FILE;
    }

    @Override
    public InputStream content() throws IOException {
        if (blockFailure != null && entries.get(index).getSize() > 0) {
            throw explain(blockFailure, "entry");
        }
        return allowance.metered(new CheckedContent());
    }

    @Override
    public void close() throws IOException {
        pack.close();
    }

    /** Tells the failures that are no damage apart. The library has only its words for an unknown method. */
    private static IOException explain(IOException failure, String subject) {
        String message = String.valueOf(failure.getMessage());
        String detail;
        if (failure instanceof PasswordRequiredException) {
            detail = "needs a password";
        } else if (message.startsWith("Unsupported compression method") || message.startsWith("Multi input")) {
            detail = "is packed with a 7z method that Stormbridge does not read, such as PPMd or BCJ2";
        } else {
            return failure;
        }
        return new BroodWarException(
                Reason.WRONG_KIND, "", "the " + subject + " " + detail + "; unpack it first", failure);
    }

    private final class CheckedContent extends BlockStream {
        private final CRC32 crc = new CRC32();

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            if (unreadBytes == 0) {
                if (hasChecksum.get(index) && entries.get(index).getCrcValue() != crc.getValue()) {
                    throw PackLevel.wrongChecksum();
                }
                return -1;
            }
            int count;
            try {
                count = pack.read(buffer, offset, length);
            } catch (IOException e) {
                throw explain(e, "entry");
            }
            if (count < 0) {
                throw new EOFException();
            }
            crc.update(buffer, offset, count);
            unreadBytes -= count;
            return count;
        }
    }
}
