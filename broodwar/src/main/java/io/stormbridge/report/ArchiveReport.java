package io.stormbridge.report;

import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqInfo;
import java.util.List;

/**
 * A summary of an MPQ archive, taken from its header and tables. Only the list of names is unpacked to make it. Later
 * releases may add components, so get a report from {@link #of}.
 *
 * @param formatVersion as in {@link MpqInfo}
 * @param sectorSize in bytes
 * @param entryCount the entries, each locale counted apart
 * @param namedEntryCount how many of those have a known name
 * @param storedBytes the sum of the entries' packed sizes
 * @param unpackedBytes the sum of the sizes that the entries claim
 * @param malformed whether the header or the tables needed mending, as a protector's do
 */
public record ArchiveReport(
        int formatVersion,
        int sectorSize,
        int entryCount,
        int namedEntryCount,
        long storedBytes,
        long unpackedBytes,
        boolean malformed) {

    /** Describes an open archive. */
    public static ArchiveReport of(MpqArchive archive) throws MpqException {
        List<MpqEntry> entries = archive.entries();
        MpqInfo info = archive.info();
        return new ArchiveReport(
                info.formatVersion(),
                info.sectorSize(),
                entries.size(),
                (int) entries.stream().filter(MpqEntry::named).count(),
                entries.stream().mapToLong(MpqEntry::storedSize).sum(),
                entries.stream().mapToLong(MpqEntry::size).sum(),
                info.malformed());
    }
}
