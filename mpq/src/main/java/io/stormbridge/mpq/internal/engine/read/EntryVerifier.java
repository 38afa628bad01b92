package io.stormbridge.mpq.internal.engine.read;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u32;

import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqVerification;
import io.stormbridge.mpq.MpqVerification.Checksum;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.engine.storage.ArchiveSource;
import io.stormbridge.mpq.internal.engine.table.ArchiveHeader;
import io.stormbridge.mpq.internal.engine.table.BlockRow;
import io.stormbridge.mpq.internal.engine.table.HeaderParser;
import io.stormbridge.mpq.internal.verify.ChecksumVerdicts;
import io.stormbridge.mpq.internal.verify.DigestAlgorithms;
import java.security.MessageDigest;
import java.util.Arrays;
import java.util.zip.CRC32;

/**
 * Checks an entry against every checksum that its archive records. It checks the stored bytes first (the MD5s of format
 * 4, then the sector checksums), and then the unpacked content (the CRC-32 and MD5 in {@code (attributes)}).
 */
final class EntryVerifier {
    private final ArchiveSource source;
    private final ArchiveHeader header;
    private final EntryReader reader;
    private final AttributesFile attributes;

    EntryVerifier(ArchiveSource source, ArchiveHeader header, EntryReader reader, AttributesFile attributes) {
        this.source = source;
        this.header = header;
        this.reader = reader;
        this.attributes = attributes;
    }

    MpqVerification verify(MpqEntry entry, BlockRow block, boolean signature) throws MpqException {
        ChecksumVerdicts verdicts = new ChecksumVerdicts(entry);
        try {
            long chunkSize = rawChunkSize();
            if (chunkSize > 0 && block.storedSize() > 0 && !signature) {
                if (!chunksHold(block, chunkSize)) {
                    return verdicts.stoppedBy(Checksum.RAW_MD5);
                }
                verdicts.add(Checksum.RAW_MD5, true);
            }
            EntrySectorReader stored = reader.locate(block, entry.name(), entry.named());
            if (!checkSectors(stored, verdicts)) {
                return verdicts.stoppedBy(Checksum.SECTORS);
            }
            checkContent(stored, entry.blockIndex(), verdicts);
            return verdicts.complete();
        } catch (MpqException e) {
            return verdicts.stoppedBy(e);
        }
    }

    private long rawChunkSize() throws MpqException {
        return header.version() < 4
                ? 0
                : u32(source.readPadded(header.position() + HeaderParser.RAW_CHUNK_SIZE, Integer.BYTES), 0);
    }

    /** The sums follow the stored bytes. */
    private boolean chunksHold(BlockRow block, long chunkSize) throws MpqException {
        long start = header.locate(block.offset());
        long end = start + block.storedSize();
        MessageDigest md5 = DigestAlgorithms.md5();
        for (long at = start, sum = end; at < end; at += chunkSize, sum += Md5Sums.BYTES) {
            if (!source.holds(sum, Md5Sums.BYTES)) {
                return false;
            }
            source.digest(at, Math.min(chunkSize, end - at), md5);
            if (!Arrays.equals(md5.digest(), source.read(sum, Md5Sums.BYTES, "a checksum"))) {
                return false;
            }
        }
        return true;
    }

    private boolean checkSectors(EntrySectorReader stored, ChecksumVerdicts verdicts) throws MpqException {
        byte[] sums = stored.sectorChecksums();
        for (int sector = 0; sector < sums.length / Integer.BYTES; sector++) {
            int recorded = i32(sums, sector * Integer.BYTES);
            // Writers mark a sector without a sum with no bits or all bits.
            if (recorded != 0 && recorded != -1) {
                byte[] packed = stored.readPacked(sector, reader.memoryLimit());
                if (recorded != SectorTable.checksum(packed, 0, packed.length)) {
                    return false;
                }
                verdicts.add(Checksum.SECTORS, true);
            }
        }
        return true;
    }

    private void checkContent(EntrySectorReader stored, int blockIndex, ChecksumVerdicts verdicts) throws MpqException {
        int recordedCrc = verdicts.attributesApply() ? attributes.crc32(blockIndex) : 0;
        byte[] recordedMd5 = verdicts.attributesApply() ? attributes.md5(blockIndex) : null;
        CRC32 crc = new CRC32();
        MessageDigest md5 = DigestAlgorithms.md5();
        byte[] piece = new byte[(int) Math.min(stored.size() + 1, EntrySectorReader.BATCH_BYTES)];
        try (EntryStream content = new EntryStream(source, stored, stored.size(), reader.memoryLimit())) {
            for (int count; (count = content.read(piece, 0, piece.length)) > 0; ) {
                crc.update(piece, 0, count);
                if (recordedMd5 != null) {
                    md5.update(piece, 0, count);
                }
            }
        }
        if (recordedCrc != 0) {
            verdicts.add(Checksum.CRC32, recordedCrc == (int) crc.getValue());
        }
        if (recordedMd5 != null) {
            verdicts.add(Checksum.MD5, Arrays.equals(recordedMd5, md5.digest()));
        }
    }
}
