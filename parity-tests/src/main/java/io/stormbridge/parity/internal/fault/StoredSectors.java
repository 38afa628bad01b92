package io.stormbridge.parity.internal.fault;

import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.crypto.KeyRecovery;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.Predicate;

/**
 * Reads an entry's sectors directly from the file, decrypted but still compressed. They show which codecs the entry
 * uses and whether its data is damaged.
 */
public record StoredSectors(RawArchive raw, MpqInfo info) {
    public static final int HUFFMAN = 0x01;
    public static final int ZLIB = 0x02;
    public static final int PKWARE = 0x08;
    public static final int BZIP2 = 0x10;
    public static final int LZMA = 0x12;
    public static final int SPARSE = 0x20;
    public static final int ADPCM_MONO = 0x40;
    public static final int ADPCM_STEREO = 0x80;

    /** The cipher runs from the start of a sector table, so all of it before a sector is read. */
    private static final int MAX_SECTOR = 1 << 18;

    private static final int MAX_SECTOR_BYTES = 64 << 20;
    private static final int RAW_CHUNK_SIZE = 0x6C;

    /** Returns the mask of the sector that holds this byte of the entry; 0 if it is not packed, or not known. */
    public int maskAt(MpqEntry entry, long position) throws IOException {
        if (position >= entry.size() || info.sectorSize() <= 0 || entry.has(MpqFlag.PATCH)) {
            return 0;
        }
        if (!entry.has(MpqFlag.COMPRESSED)) {
            return entry.has(MpqFlag.IMPLODED) ? PKWARE : 0;
        }
        if (lacksKey(entry)) {
            return 0;
        }
        if (entry.has(MpqFlag.SINGLE_UNIT)) {
            return entry.storedSize() < entry.size() ? LittleEndian.u8(read(entry, 0, Integer.BYTES, 0), 0) : 0;
        }
        long sector = position / info.sectorSize();
        return sector < MAX_SECTOR ? ofSector(entry, (int) sector) : 0;
    }

    private int ofSector(MpqEntry entry, int sector) throws IOException {
        byte[] table = read(entry, 0, (sector + 2) * Integer.BYTES, -1);
        int start = LittleEndian.i32(table, sector * Integer.BYTES);
        int stored = LittleEndian.i32(table, (sector + 1) * Integer.BYTES) - start;
        return stored >= Integer.BYTES && stored < plainSize(entry, sector)
                ? LittleEndian.u8(read(entry, start, Integer.BYTES, sector), 0)
                : 0;
    }

    /** Tells whether any packed sector passes the test. One that cannot be located does not. */
    boolean anyPacked(MpqEntry entry, Predicate<PackedSector> test) throws IOException {
        boolean packed = entry.has(MpqFlag.COMPRESSED) || entry.has(MpqFlag.IMPLODED);
        if (!packed || entry.has(MpqFlag.PATCH) || info.sectorSize() <= 0) {
            return false;
        }
        if (entry.has(MpqFlag.SINGLE_UNIT)) {
            return !lacksKey(entry) && passes(entry, 0, entry.storedSize(), entry.size(), 0, test);
        }
        int count = sectorCount(entry);
        byte[] table = read(entry, 0, (count + 1) * Integer.BYTES, -1);
        for (int sector = 0; sector < count; sector++) {
            int start = LittleEndian.i32(table, sector * Integer.BYTES);
            int stored = LittleEndian.i32(table, (sector + 1) * Integer.BYTES) - start;
            if (stored < 0) {
                return false;
            }
            if (passes(entry, start, stored, plainSize(entry, sector), sector, test)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether a nameless entry's table decrypts to a first sector that starts 1 to 3 bytes after it. */
    boolean hasSlackAfterTable(MpqEntry entry) throws IOException {
        if (!lacksKey(entry) || info.sectorSize() <= 0 || entry.size() == 0 || sectorCount(entry) >= MAX_SECTOR) {
            return false;
        }
        byte[] table = storedTable(entry);
        new MpqCipher(detectedKey(entry) - 1).decrypt(table, 0, table.length);
        int slack = LittleEndian.i32(table, 0) - table.length;
        return slack > 0 && slack < Integer.BYTES;
    }

    /** Tells whether a sector, or the entry if it is a single unit, claims more bytes than the whole file has. */
    boolean hasPieceLargerThanFile(MpqEntry entry) {
        long piece = entry.has(MpqFlag.SINGLE_UNIT)
                ? Math.max(entry.size(), entry.storedSize())
                : Integer.toUnsignedLong(info.sectorSize());
        return piece > raw.size();
    }

    boolean startsPastEnd(MpqEntry entry) {
        return Long.compareUnsigned(position(entry, 0), raw.size()) > 0;
    }

    /** Tells whether a chunk of the stored bytes differs from its MD5, which format 4 puts after those bytes. */
    boolean failsRawMd5(MpqEntry entry) throws IOException {
        long chunkSize = LittleEndian.u32(raw.read(info.headerOffset() + RAW_CHUNK_SIZE, Integer.BYTES), 0);
        if (info.formatVersion() < 4 || chunkSize == 0) {
            return false;
        }
        long end = position(entry, 0) + entry.storedSize();
        for (long at = position(entry, 0), sum = end; at < end; at += chunkSize, sum += Md5Sums.BYTES) {
            long length = Math.min(chunkSize, end - at);
            if (sum + Md5Sums.BYTES > raw.size()) {
                return true;
            }
            if (length <= MAX_SECTOR_BYTES
                    && !Arrays.equals(
                            Md5Sums.of(raw.read(at, (int) length), (int) length), raw.read(sum, Md5Sums.BYTES))) {
                return true;
            }
        }
        return false;
    }

    private byte[] storedTable(MpqEntry entry) throws IOException {
        int words = sectorCount(entry) + (entry.has(MpqFlag.SECTOR_CHECKSUMS) ? 2 : 1);
        return raw.read(position(entry, 0), words * Integer.BYTES);
    }

    private int detectedKey(MpqEntry entry) throws IOException {
        return KeyRecovery.fromSectorTable(storedTable(entry), info.sectorSize());
    }

    private int sectorCount(MpqEntry entry) {
        return (int) Math.min(MAX_SECTOR, (entry.size() + info.sectorSize() - 1) / info.sectorSize());
    }

    private long position(MpqEntry entry, int start) {
        long position = info.headerOffset() + entry.offset() + start;
        return info.formatVersion() == 1 ? position & 0xFFFF_FFFFL : position;
    }

    private boolean passes(MpqEntry entry, int start, long stored, long plain, int sector, Predicate<PackedSector> test)
            throws IOException {
        return stored > 1
                && stored < Math.min(plain, raw.size())
                && plain <= MAX_SECTOR_BYTES
                && test.test(new PackedSector(withMask(entry, read(entry, start, (int) stored, sector)), (int) plain));
    }

    private static byte[] withMask(MpqEntry entry, byte[] stored) {
        return entry.has(MpqFlag.COMPRESSED)
                ? stored
                : ByteBuffer.allocate(1 + stored.length)
                        .put((byte) PKWARE)
                        .put(stored)
                        .array();
    }

    private long plainSize(MpqEntry entry, int sector) {
        return Math.min(info.sectorSize(), entry.size() - (long) sector * info.sectorSize());
    }

    private static boolean lacksKey(MpqEntry entry) {
        return entry.has(MpqFlag.ENCRYPTED) && !entry.named();
    }

    private byte[] read(MpqEntry entry, int start, int length, int keyOffset) throws IOException {
        byte[] bytes = raw.read(position(entry, start), length);
        if (entry.has(MpqFlag.ENCRYPTED)) {
            new MpqCipher((entry.named() ? key(entry) : detectedKey(entry)) + keyOffset).decrypt(bytes, 0, length);
        }
        return bytes;
    }

    public static int key(MpqEntry entry) {
        return MpqCipher.entryKey(MpqNames.encode(entry.name()), entry.flags(), entry.offset(), entry.size());
    }
}
