package io.stormbridge.mpq.internal.engine.write;

import static io.stormbridge.internal.LittleEndian.i64;
import static io.stormbridge.internal.LittleEndian.put32;

import io.stormbridge.mpq.MpqAttribute;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.KeyRecovery;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import io.stormbridge.mpq.internal.engine.read.AttributesFile;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.HashTable;
import io.stormbridge.mpq.internal.spi.EntryAddition;
import io.stormbridge.mpq.internal.spi.EntryRules;
import io.stormbridge.mpq.internal.verify.DigestAlgorithms;
import java.io.IOException;
import java.security.MessageDigest;
import java.util.function.BiConsumer;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * Appends the compressed sectors of new entries to the archive, with each entry's sector table and checksums.
 * Encryption happens here and not on the compressing threads, because a key can depend on the offset at which the entry
 * lands.
 */
final class BlockWriter {
    private static final long MAX_STORED_BYTES = 0xFFFF_FFFFL;
    private static final long FORMAT_1_BYTES = 1L << 32;

    private final EntryRules rules;
    private final WriteLayout frame;
    private final ArchiveOutput out;
    private final BiConsumer<EntryAddition, PendingEntries.Row> written;
    private final @Nullable CRC32 crc;
    private final @Nullable MessageDigest md5;
    private long start;
    private int key;
    private byte[] table = {};
    private byte[] checksums = {};

    /**
     * @param written is told of each entry, in order, once its block is complete
     * @param attributes the flag word of {@code (attributes)}
     */
    BlockWriter(
            EntryRules rules,
            WriteLayout frame,
            ArchiveOutput out,
            BiConsumer<EntryAddition, PendingEntries.Row> written,
            int attributes) {
        this.rules = rules;
        this.frame = frame;
        this.out = out;
        this.written = written;
        crc = (attributes & MpqAttribute.CRC32.mask()) != 0 ? new CRC32() : null;
        md5 = (attributes & MpqAttribute.MD5.mask()) != 0 ? DigestAlgorithms.md5() : null;
    }

    /** Fails once an archive of format 1 has outgrown its 32-bit positions. */
    static void requireReach(EntryRules rules, long size) throws MpqException {
        if (rules.version() == 1 && size >= FORMAT_1_BYTES) {
            throw rules.unsupported("format 1 cannot hold 4 GiB; use format 2 or later");
        }
    }

    void write(SectorBatch piece) throws IOException {
        EntryAddition addition = piece.addition;
        if (piece.firstSector == 0) {
            begin(addition);
        }
        if (crc != null) {
            crc.update(piece.plain);
        }
        if (md5 != null) {
            md5.update(piece.plain);
        }
        int from = 0;
        for (int i = 0; i < piece.ends.length; i++) {
            int sector = piece.firstSector + i;
            if (addition.has(MpqFlag.ENCRYPTED)) {
                new MpqCipher(key + sector).encrypt(piece.stored, from, piece.ends[i] - from);
            }
            if (table.length > 0) {
                put32(table, (sector + 1) * Integer.BYTES, (int) (out.size() - start + piece.ends[i]));
            }
            if (checksums.length > 0) {
                put32(checksums, sector * Integer.BYTES, piece.checksums[i]);
            }
            from = piece.ends[i];
        }
        out.append(piece.stored, from);
        requireReach(rules, out.size());
        if (piece.last) {
            end(addition);
        }
    }

    private void begin(EntryAddition addition) throws IOException {
        long size = addition.content().size();
        start = out.size();
        if (addition.has(MpqFlag.ENCRYPTED)) {
            key = MpqCipher.entryKey(
                    MpqNames.encode(addition.name()), addition.flags(), start - frame.position(), size);
            if (key == KeyRecovery.UNKNOWN && size > 0) {
                throw rules.unsupported(addition.name() + " would be encrypted with the key 0, which means none");
            }
        }
        boolean tabled = size > 0 && addition.isPacked() && !addition.has(MpqFlag.SINGLE_UNIT);
        int sectors = (int) ((size + frame.sectorSize() - 1) / frame.sectorSize());
        checksums = new byte[addition.has(MpqFlag.SECTOR_CHECKSUMS) ? sectors * Integer.BYTES : 0];
        table = new byte[tabled ? (sectors + (checksums.length > 0 ? 2 : 1)) * Integer.BYTES : 0];
        if (tabled) {
            put32(table, 0, table.length);
            out.appendZeros(table.length);
        }
    }

    private void end(EntryAddition addition) throws IOException {
        if (checksums.length > 0) {
            out.append(SectorCompression.compress(MpqCodec.ZLIB.mask(), checksums, 0, checksums.length));
            put32(table, table.length - Integer.BYTES, (int) (out.size() - start));
        }
        long storedSize = out.size() - start;
        if (storedSize > MAX_STORED_BYTES) {
            throw rules.unsupported(addition.name() + " does not pack to under 4 GiB; store it without compression");
        }
        if (addition.has(MpqFlag.ENCRYPTED)) {
            new MpqCipher(key - 1).encrypt(table, 0, table.length);
        }
        out.overwrite(start, table);
        out.append(frame.trailer(out, start, storedSize));
        int flags = addition.flags() | MpqFlag.EXISTS.mask();
        BlockRow block = new BlockRow(
                start - frame.position(), storedSize, addition.content().size(), flags);
        written.accept(addition, new PendingEntries.Row(HashTable.NONE, block, attributes(addition)));
    }

    private AttributesFile.Row attributes(EntryAddition addition) {
        int sum = 0;
        if (crc != null) {
            sum = (int) crc.getValue();
            crc.reset();
        }
        byte[] digest = md5 != null ? md5.digest() : new byte[Md5Sums.BYTES];
        // Lossy content and the blank signature do not come back as they went in, so their sums could never match.
        return addition.isLossy() || addition.name().equals(EntryRules.SIGNATURE)
                ? new AttributesFile.Row(0, addition.time(), 0, 0)
                : new AttributesFile.Row(sum, addition.time(), i64(digest, 0), i64(digest, Long.BYTES));
    }
}
