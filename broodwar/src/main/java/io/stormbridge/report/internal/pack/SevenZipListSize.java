package io.stormbridge.report.internal.pack;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;

/**
 * Finds out how large a 7z pack's list of files claims to be. The list is usually compressed itself, and the library
 * unpacks it into memory whatever its size. The numbers here are the property ids of 7zFormat.txt in the LZMA SDK.
 */
final class SevenZipListSize {
    static final int START_HEADER_BYTES = 32;
    private static final int LIST_OFFSET = 12;
    private static final int LIST_SIZE = 20;

    /** The description of a compressed list takes a few dozen bytes. */
    private static final int MOST_DESCRIPTION_BYTES = 1024;
    /** A compressed list has one coder, and a second if it is encrypted. */
    private static final int MOST_CODERS = 4;

    private static final int END = 0x00;
    private static final int PACK_INFO = 0x06;
    private static final int UNPACK_INFO = 0x07;
    private static final int SIZES = 0x09;
    private static final int CHECKSUMS = 0x0A;
    private static final int BLOCKS = 0x0B;
    private static final int UNPACKED_SIZES = 0x0C;
    private static final int COMPRESSED_LIST = 0x17;

    private static final int CODER_ID_LENGTH = 0x0F;
    private static final int CODER_HAS_MANY_STREAMS = 0x10;
    private static final int CODER_HAS_PROPERTIES = 0x20;

    private SevenZipListSize() {}

    /** Returns the size in bytes. A damaged header gives an exception, which may be an unchecked one. */
    static long of(SeekableByteChannel pack) throws IOException {
        ByteBuffer start = read(pack, 0, START_HEADER_BYTES);
        long stored = start.getLong(LIST_SIZE);
        require(stored >= 0 && stored <= pack.size());
        if (stored == 0) {
            return 0;
        }
        long offset = START_HEADER_BYTES + start.getLong(LIST_OFFSET);
        ByteBuffer header = read(pack, offset, (int) Math.min(stored, MOST_DESCRIPTION_BYTES));
        if (header.get() != COMPRESSED_LIST) {
            return stored;
        }
        skipPackInfo(header);
        require(header.get() == UNPACK_INFO && header.get() == BLOCKS && number(header) == 1 && header.get() == 0);
        long coders = skipBlock(header);
        require(header.get() == UNPACKED_SIZES);
        long largest = stored;
        for (long coder = 0; coder < coders; coder++) {
            largest = Math.max(largest, number(header));
        }
        return largest;
    }

    private static void skipPackInfo(ByteBuffer header) throws IOException {
        require(header.get() == PACK_INFO);
        number(header); // where the compressed list lies
        require(number(header) == 1 && header.get() == SIZES);
        number(header);
        int next = header.get();
        if (next == CHECKSUMS) {
            // One byte says that all streams have a checksum, or else the next has a bit for each stream.
            boolean present = header.get() != 0 || header.get() < 0;
            skip(header, present ? Integer.BYTES : 0);
            next = header.get();
        }
        require(next == END);
    }

    /** Returns the number of the block's coders. */
    private static long skipBlock(ByteBuffer header) throws IOException {
        long coders = number(header);
        require(coders <= MOST_CODERS);
        for (long coder = 0; coder < coders; coder++) {
            int flags = header.get();
            skip(header, flags & CODER_ID_LENGTH);
            require((flags & CODER_HAS_MANY_STREAMS) == 0);
            skip(header, (flags & CODER_HAS_PROPERTIES) == 0 ? 0 : number(header));
        }
        // A pair of numbers joins each coder to the next.
        for (long joint = 1; joint < coders; joint++) {
            number(header);
            number(header);
        }
        return coders;
    }

    /** The leading one bits of the first byte count the bytes that follow, and its other bits are the highest. */
    private static long number(ByteBuffer header) throws IOException {
        int first = header.get() & 0xFF;
        int following = Integer.numberOfLeadingZeros(~(first << 24));
        long value = following == Long.BYTES ? 0 : (long) (first & (0x7F >> following)) << (Byte.SIZE * following);
        for (int i = 0; i < following; i++) {
            value |= (header.get() & 0xFFL) << (Byte.SIZE * i);
        }
        require(value >= 0);
        return value;
    }

    private static void skip(ByteBuffer header, long bytes) throws IOException {
        require(bytes <= header.remaining());
        header.position(header.position() + (int) bytes);
    }

    private static ByteBuffer read(SeekableByteChannel pack, long offset, int length) throws IOException {
        require(offset >= 0 && offset <= pack.size() - length);
        byte[] bytes = Channels.newInputStream(pack.position(offset)).readNBytes(length);
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static void require(boolean condition) throws IOException {
        if (!condition) {
            throw new IOException("the 7z header is cut short or damaged");
        }
    }
}
