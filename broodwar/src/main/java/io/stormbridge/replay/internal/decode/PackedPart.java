package io.stormbridge.replay.internal.decode;

import io.stormbridge.bindings.internal.codec.ZlibDecoder;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.internal.codec.PkwareDecoder;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;

/**
 * One compressed part of a replay, such as the header, the commands or the map. A part is stored as a checksum, a count
 * of chunks, and the chunks. Each chunk unpacks to at most 8192 bytes, and is either stored as it is or compressed:
 * with PKWARE implode before 1.18, and with zlib from then on.
 *
 * @param part what messages call it
 * @param size its unpacked size, which the part itself does not record
 */
record PackedPart(ReplayBytes source, String part, int start, int end, int size) {
    private static final int CHUNK = 8192;
    private static final int CHUNK_COUNT = 4;
    private static final int FIRST_CHUNK = 8;
    private static final int CHUNK_HEADER = 4;
    /** Deflate's best ratio; implode's is lower. */
    private static final int BEST_RATIO = 1032;

    private static final byte[] ZEROS = new byte[CHUNK];

    /**
     * Finds a part's end without unpacking it, and checks that the file has enough chunks to give {@code size} bytes.
     */
    static PackedPart locate(ReplayBytes source, String part, int start, int limit, int size) throws BroodWarException {
        if (size == 0) {
            return new PackedPart(source, part, start, start, 0);
        }
        if (limit - start < FIRST_CHUNK) {
            throw cut(source, part);
        }
        if (LittleEndian.i32(source.bytes, start + CHUNK_COUNT) != (size - 1) / CHUNK + 1) {
            throw damaged(source, part, "its chunk count does not fit its size");
        }
        int at = start + FIRST_CHUNK;
        for (int missing = size; missing > 0; missing -= CHUNK) {
            if (limit - at < CHUNK_HEADER) {
                throw cut(source, part);
            }
            int length = LittleEndian.i32(source.bytes, at);
            int yields = Math.min(missing, CHUNK);
            if (length <= yields / BEST_RATIO || length > yields) {
                throw damaged(source, part, "the chunk at byte " + at + " has an impossible length");
            }
            at += CHUNK_HEADER;
            if (limit - at < length) {
                throw cut(source, part);
            }
            at += length;
        }
        return new PackedPart(source, part, start, at, size);
    }

    /** Unpacks the part and checks its checksum. A chunk that equals an earlier one is not decoded again. */
    byte[] unpack(boolean zlib) throws BroodWarException {
        byte[] out = new byte[size];
        CRC32 crc = new CRC32();
        RepeatedChunks repeats = new RepeatedChunks(source.bytes, size / CHUNK);
        int at = start + FIRST_CHUNK;
        for (int done = 0; done < size; ) {
            int length = LittleEndian.i32(source.bytes, at);
            int yields = Math.min(size - done, CHUNK);
            int earlier = yields == CHUNK ? repeats.findOrAdd(at + CHUNK_HEADER, length, done) : RepeatedChunks.NONE;
            if (earlier == RepeatedChunks.NONE) {
                unpackChunk(zlib, at + CHUNK_HEADER, length, out, done, yields);
            } else {
                copyChunk(out, earlier, done);
            }
            // Summed chunk by chunk, while the bytes are still in the processor's cache.
            crc.update(out, earlier == RepeatedChunks.NONE ? done : earlier, yields);
            at += CHUNK_HEADER + length;
            done += yields;
        }
        // The game leaves out CRC-32's closing inversion.
        if (size > 0 && ~(int) crc.getValue() != LittleEndian.i32(source.bytes, start)) {
            throw source.failure(Reason.CHECKSUM, "the replay's " + part + " is damaged: wrong checksum");
        }
        return out;
    }

    /**
     * Unpacks the leading chunks of a part that is cut short or damaged, and stops at the first doubtful one. The
     * checksum covers only the whole, so after damage just zlib chunks can be trusted, which each have their own.
     */
    static byte[] soundStart(ReplayBytes source, int start, int size, boolean zlib, boolean onlyCut) {
        byte[] file = source.bytes;
        PackedPart block = new PackedPart(source, "block", start, file.length, size);
        ByteArrayOutputStream sound = new ByteArrayOutputStream();
        byte[] chunk = new byte[CHUNK];
        for (int at = start + FIRST_CHUNK; sound.size() < size && file.length - at >= CHUNK_HEADER; ) {
            int length = LittleEndian.i32(file, at);
            int yields = Math.min(size - sound.size(), CHUNK);
            at += CHUNK_HEADER;
            boolean checked = zlib && length < yields;
            if (length <= 0 || length > Math.min(yields, file.length - at) || !(onlyCut || checked)) {
                break;
            }
            try {
                block.unpackChunk(zlib, at, length, chunk, 0, yields);
            } catch (BroodWarException e) {
                break;
            }
            sound.write(chunk, 0, yields);
            at += length;
        }
        return sound.toByteArray();
    }

    /** Most repeated chunks are all zeros, which a new array holds already. */
    private static void copyChunk(byte[] out, int from, int to) {
        Cancellation.check();
        if (!Arrays.equals(out, from, from + CHUNK, ZEROS, 0, CHUNK)) {
            System.arraycopy(out, from, out, to, CHUNK);
        }
    }

    private void unpackChunk(boolean zlib, int from, int length, byte[] out, int to, int yields)
            throws BroodWarException {
        Cancellation.check();
        // An uncompressed chunk is recognised by its length alone, since it may begin like a zlib stream.
        if (length == yields) {
            System.arraycopy(source.bytes, from, out, to, length);
            return;
        }
        int written;
        try {
            written = zlib
                    ? ZlibDecoder.deferring().inflate(source.bytes, from, length, out, to, yields)
                    : PkwareDecoder.explode(source.bytes, from, length, out, to, yields);
        } catch (DataFormatException e) {
            throw new BroodWarException(
                    Reason.CORRUPT, source.label, "the replay's " + part + " is damaged: " + e.getMessage(), e);
        }
        if (written != yields) {
            throw damaged(source, part, "a chunk unpacks to too few bytes");
        }
    }

    private static BroodWarException cut(ReplayBytes source, String part) {
        return source.failure(Reason.TRUNCATED, "the replay is cut short in its " + part);
    }

    private static BroodWarException damaged(ReplayBytes source, String part, String why) {
        return source.failure(Reason.CORRUPT, "the replay's " + part + " is damaged: " + why);
    }
}
