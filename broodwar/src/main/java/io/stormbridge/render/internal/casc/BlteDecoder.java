package io.stormbridge.render.internal.casc;

import static io.stormbridge.render.internal.casc.BigEndian.u24;
import static io.stormbridge.render.internal.casc.BigEndian.u32;

import io.stormbridge.render.internal.casc.CascException.Kind;
import java.util.Arrays;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;

/**
 * Unpacks BLTE, the wrapping of every stored file: a table of chunks, and then the chunks, each plain or a zlib stream.
 * A stream without a table is a single chunk. The output grows as bytes arrive, so no claimed size is allocated.
 */
final class BlteDecoder {
    private static final long MAGIC = 0x424C5445; // "BLTE"
    private static final int HEADER_SIZE = 4;
    private static final int TABLE = 8;
    private static final int TABLE_FORMAT = 0x0F;
    private static final int FIRST_ROW = 12;

    // The fields of a row, after the packed size.
    private static final int ROW_PLAIN_SIZE = 4;
    private static final int ROW_MD5 = 8;
    private static final int ROW_BYTES = ROW_MD5 + CascKey.BYTES;

    private final byte[] stream;
    private final int limit;
    private final String part;
    private byte[] plain;
    private int size;

    private BlteDecoder(byte[] stream, int limit, String part) {
        this.stream = stream;
        this.limit = limit;
        this.part = part;
        plain = new byte[Math.min(stream.length, limit + 1)];
    }

    /** Returns the plain bytes, of which there may be at most {@code limit}. Messages call the file {@code part}. */
    static byte[] decode(byte[] stream, int limit, String part) throws CascException {
        BlteDecoder decoder = new BlteDecoder(stream, limit, part);
        if (stream.length <= TABLE || u32(stream, 0) != MAGIC) {
            throw CascException.damaged(part, "it is not a BLTE stream");
        }
        if (u32(stream, HEADER_SIZE) == 0) {
            decoder.unpackChunk(TABLE, stream.length - TABLE);
        } else {
            decoder.unpackListedChunks();
        }
        return Arrays.copyOf(decoder.plain, decoder.size);
    }

    private void unpackListedChunks() throws CascException {
        long headerSize = u32(stream, HEADER_SIZE);
        if (headerSize < FIRST_ROW
                || headerSize > stream.length
                || stream[TABLE] != TABLE_FORMAT
                || headerSize != FIRST_ROW + (long) ROW_BYTES * u24(stream, TABLE + 1)) {
            throw CascException.damaged(part, "its table of chunks is malformed");
        }
        int chunk = (int) headerSize;
        for (int row = FIRST_ROW; row < headerSize; row += ROW_BYTES) {
            long packedSize = u32(stream, row);
            if (packedSize == 0 || packedSize > stream.length - chunk) {
                throw CascException.damaged(part, "a chunk is cut short");
            }
            if (!CascKey.md5(stream, chunk, (int) packedSize).equals(CascKey.at(stream, row + ROW_MD5))) {
                throw CascException.damaged(part, "a chunk differs from its MD5");
            }
            int before = size;
            unpackChunk(chunk, (int) packedSize);
            if (size - before != u32(stream, row + ROW_PLAIN_SIZE)) {
                throw CascException.damaged(part, "a chunk does not unpack to the size that it claims");
            }
            chunk += (int) packedSize;
        }
    }

    /** A chunk's first byte tells how the rest of it is packed. */
    private void unpackChunk(int start, int length) throws CascException {
        switch (stream[start]) {
            case 'N' -> copy(start + 1, length - 1);
            case 'Z' -> inflate(start + 1, length - 1);
            case 'E' -> throw unsupported("encrypted");
            case 'F' -> throw unsupported("nested");
            case '4' -> throw unsupported("LZ4");
            default -> throw CascException.damaged(part, "a chunk is of no known kind");
        }
    }

    private void copy(int start, int length) throws CascException {
        checkLimit(size + length);
        makeRoom(length);
        System.arraycopy(stream, start, plain, size, length);
        size += length;
    }

    private void inflate(int start, int length) throws CascException {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(stream, start, length);
            while (!inflater.finished()) {
                makeRoom(1);
                int written = inflater.inflate(plain, size, plain.length - size);
                if (written == 0 && !inflater.finished()) {
                    throw CascException.damaged(part, "its zlib data is incomplete");
                }
                size += written;
                checkLimit(size);
            }
        } catch (DataFormatException e) {
            throw CascException.damaged(part, "its zlib data is invalid (" + e.getMessage() + ")");
        } finally {
            inflater.end();
        }
    }

    /** Grows the output up to one byte past the limit, which is enough to see that a stream is too long. */
    private void makeRoom(int bytes) {
        if (bytes > plain.length - size) {
            plain = Arrays.copyOf(plain, Math.min(Math.max(size + bytes, 2 * plain.length), limit + 1));
        }
    }

    private void checkLimit(int total) throws CascException {
        if (total > limit) {
            throw CascException.damaged(part, "it unpacks to more than " + limit + " bytes");
        }
    }

    private CascException unsupported(String kind) {
        return new CascException(Kind.UNSUPPORTED, part + " has an unsupported kind of chunk (" + kind + ")", null);
    }
}
