package io.stormbridge.replay.internal.cache;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.internal.LittleEndian;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A map as a replay stores it, and the key of the cache. Two keys are equal only if everything that unpacking depends on
 * is equal: the compression, the unpacked size, and every packed byte.
 *
 * <p>The stored checksum serves only as the hash code. Anyone can forge it, so keys are comparable too, which lets a
 * hash table search many keys with one hash code as a tree.
 */
public final class PackedMap implements Comparable<PackedMap> {
    private final byte[] bytes;
    private final int start;
    private final int end;
    private final boolean zlib;
    private final int unpackedSize;

    /** Refers to a range of a file, which starts with the map's checksum unless it is empty. */
    public PackedMap(byte[] bytes, int start, int end, boolean zlib, int unpackedSize) {
        this.bytes = bytes;
        this.start = start;
        this.end = end;
        this.zlib = zlib;
        this.unpackedSize = unpackedSize;
    }

    /** Returns an equal key with bytes of its own, which keeps no file in memory. */
    PackedMap copy() {
        return new PackedMap(Arrays.copyOfRange(bytes, start, end), 0, end - start, zlib, unpackedSize);
    }

    byte[] unpackWith(MapStore.Unpacker unpacker) throws BroodWarException {
        return unpacker.unpack(bytes, start, end);
    }

    /** Returns the size of the packed and the unpacked map together. */
    long totalBytes() {
        return (long) end - start + unpackedSize;
    }

    @Override
    public int compareTo(PackedMap other) {
        if (zlib != other.zlib) {
            return Boolean.compare(zlib, other.zlib);
        }
        if (unpackedSize != other.unpackedSize) {
            return Integer.compare(unpackedSize, other.unpackedSize);
        }
        return Arrays.compare(bytes, start, end, other.bytes, other.start, other.end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PackedMap map && compareTo(map) == 0;
    }

    @Override
    public int hashCode() {
        return end - start < Integer.BYTES ? 0 : LittleEndian.i32(bytes, start);
    }
}
