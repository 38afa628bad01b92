package io.stormbridge.mpq;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The settings of a new archive, such as its format version and sector size. Start from a version with {@link #of}, or
 * from a game's profile such as {@link #starcraft}, which chooses settings that the game can read. Instances are
 * immutable: each {@code with} method returns a changed copy.
 */
public final class MpqFormat {
    private static final int SMALL_SECTOR = 4 << 10;
    private static final int LARGE_SECTOR = 16 << 10;
    private static final int MIN_SECTOR = 1 << 10;
    private static final int MAX_SECTOR = 16 << 20;

    private final int version;
    private final int sectorSize;
    private final int rawChunkSize;
    private final boolean listfile;
    private final Set<MpqAttribute> attributes;
    private final OptionalInt listfileFlags;
    private final OptionalInt attributesFlags;
    private final MpqEntryOptions entryOptions;

    private MpqFormat(Draft draft) {
        version = draft.version;
        sectorSize = draft.sectorSize;
        rawChunkSize = draft.rawChunkSize;
        listfile = draft.listfile;
        attributes = draft.attributes;
        listfileFlags = draft.listfileFlags;
        attributesFlags = draft.attributesFlags;
        entryOptions = draft.entryOptions;
    }

    /** Returns format 1, 2, 3 or 4 with zlib, a listfile and no attributes; sectors are 4 KiB, or 16 KiB from 3 on. */
    public static MpqFormat of(int version) {
        return new MpqFormat(new Draft())
                .withVersion(version)
                .withSectorSize(version < 3 ? SMALL_SECTOR : LARGE_SECTOR);
    }

    /** Returns what StarCraft 1.16 reads: format 1, with entries encrypted and packed with PKWARE alone. */
    public static MpqFormat starcraft() {
        return of(1).withListfileFlags(MpqFlag.IMPLODED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY)
                .withAttributesFlags(MpqFlag.IMPLODED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY)
                .withEntryOptions(MpqEntryOptions.defaults()
                        .withFlags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED)
                        .withCodec(MpqCodec.PKWARE));
    }

    /** Returns what Warcraft III reads: format 1 with zlib, CRC-32s and times. */
    public static MpqFormat warcraft3() {
        return of(1).withAttributes(MpqAttribute.CRC32, MpqAttribute.TIME);
    }

    /** Returns what World of Warcraft reads from 2.0 on: format 2 with zlib, sector checksums and all attributes. */
    public static MpqFormat worldOfWarcraft() {
        return of(2).withAttributes(MpqAttribute.values())
                .withEntryOptions(MpqEntryOptions.defaults().withFlags(MpqFlag.COMPRESSED, MpqFlag.SECTOR_CHECKSUMS));
    }

    /** Returns what StarCraft II reads: format 4 with zlib, CRC-32s and MD5s. */
    public static MpqFormat starcraft2() {
        return of(4).withAttributes(MpqAttribute.CRC32, MpqAttribute.MD5);
    }

    /** Sets the version, 1 to 4, and nothing else. Format 1 ends at 4 GiB; 3 and 4 have HET and BET tables. */
    public MpqFormat withVersion(int version) {
        require(version >= 1 && version <= 4, "the format version is 1, 2, 3 or 4, not " + version);
        return with(draft -> draft.version = version);
    }

    /** Sets the unpacked size of a sector: a power of two from 1 KiB to 16 MiB. */
    public MpqFormat withSectorSize(int bytes) {
        require(isUnit(bytes), "the sector size is a power of two from 1024 to 16777216, not " + bytes);
        return with(draft -> draft.sectorSize = bytes);
    }

    /** Sets how many stored bytes each MD5 of format 4 covers: as for a sector, or 0 for none. It starts at 16 KiB. */
    public MpqFormat withRawChunkSize(int bytes) {
        require(
                bytes == 0 || isUnit(bytes),
                "the raw chunk size is 0 or a power of two from 1024 to 16777216, not " + bytes);
        return with(draft -> draft.rawChunkSize = bytes);
    }

    /** Chooses whether there is a {@code (listfile)}. Without one, entries can be found but their names not listed. */
    public MpqFormat withListfile(boolean listfile) {
        return with(draft -> draft.listfile = listfile);
    }

    /** Chooses what {@code (attributes)} records. With nothing, there is no such entry. */
    public MpqFormat withAttributes(MpqAttribute... attributes) {
        return with(draft -> draft.attributes = Set.copyOf(List.of(attributes)));
    }

    /** Stores {@code (listfile)} with these flags, not the version's usual ones. */
    public MpqFormat withListfileFlags(MpqFlag... flags) {
        return with(draft -> draft.listfileFlags = OptionalInt.of(MpqEntryOptions.mask(flags)));
    }

    /** Stores {@code (attributes)} with these flags, not the version's usual ones. */
    public MpqFormat withAttributesFlags(MpqFlag... flags) {
        return with(draft -> draft.attributesFlags = OptionalInt.of(MpqEntryOptions.mask(flags)));
    }

    /** Sets how entries are stored when they come with no options of their own. */
    public MpqFormat withEntryOptions(MpqEntryOptions entryOptions) {
        return with(draft -> draft.entryOptions = entryOptions);
    }

    /** Returns 1 to 4. */
    public int version() {
        return version;
    }

    /** Returns the unpacked size of a sector. */
    public int sectorSize() {
        return sectorSize;
    }

    /** Returns how many stored bytes each MD5 covers, or 0 where there are none. */
    public int rawChunkSize() {
        return version == 4 ? rawChunkSize : 0;
    }

    /** Tells whether there is a {@code (listfile)}. */
    public boolean listfile() {
        return listfile;
    }

    /** Returns what {@code (attributes)} records. */
    public Set<MpqAttribute> attributes() {
        return attributes;
    }

    /** Returns the bits of {@link MpqFlag} that were chosen for {@code (listfile)}. */
    public OptionalInt listfileFlags() {
        return listfileFlags;
    }

    /** Returns the bits of {@link MpqFlag} that were chosen for {@code (attributes)}. */
    public OptionalInt attributesFlags() {
        return attributesFlags;
    }

    /** Returns how entries are stored when they come with no options of their own. */
    public MpqEntryOptions entryOptions() {
        return entryOptions;
    }

    private static boolean isUnit(int bytes) {
        return Integer.bitCount(bytes) == 1 && bytes >= MIN_SECTOR && bytes <= MAX_SECTOR;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }

    private MpqFormat with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.version = version;
        draft.sectorSize = sectorSize;
        draft.rawChunkSize = rawChunkSize;
        draft.listfile = listfile;
        draft.attributes = attributes;
        draft.listfileFlags = listfileFlags;
        draft.attributesFlags = attributesFlags;
        draft.entryOptions = entryOptions;
        change.accept(draft);
        return new MpqFormat(draft);
    }

    private static final class Draft {
        int version = 1;
        int sectorSize = SMALL_SECTOR;
        int rawChunkSize = LARGE_SECTOR;
        boolean listfile = true;
        Set<MpqAttribute> attributes = Set.of();
        OptionalInt listfileFlags = OptionalInt.empty();
        OptionalInt attributesFlags = OptionalInt.empty();
        MpqEntryOptions entryOptions = MpqEntryOptions.defaults();
    }
}
