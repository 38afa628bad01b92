package io.stormbridge.mpq;

/**
 * The properties of an archive as a whole. Map protectors put false values in the header to keep editors out, so these
 * are the corrected values by which the archive is read.
 *
 * @param formatVersion 1 to 4, as the archive is treated
 * @param headerOffset where the header lies in the file
 * @param headerSize the header's size in bytes
 * @param archiveSize the archive's size in bytes, counted from the header
 * @param sectorSize the unpacked size of a sector in bytes
 * @param fileCount the number of blocks in use, other than patches
 * @param maxFileCount how many entries fit before the tables must grow
 * @param userData whether a user-data header leads to the archive
 * @param hetBet whether the HET and BET tables of formats 3 and 4 are in use
 * @param malformed whether the header or tables break the format or {@code (attributes)} does not unpack, as protectors
 *     arrange; such an archive cannot be edited
 */
public record MpqInfo(
        int formatVersion,
        long headerOffset,
        int headerSize,
        long archiveSize,
        int sectorSize,
        int fileCount,
        int maxFileCount,
        boolean userData,
        boolean hetBet,
        boolean malformed) {}
