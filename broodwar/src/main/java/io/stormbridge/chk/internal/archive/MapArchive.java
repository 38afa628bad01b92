package io.stormbridge.chk.internal.archive;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A map file, opened as the MPQ archive that it is, from which the scenario can be read. If {@code open} fails, the
 * file is not a usable archive. If {@link #scenario} fails, the archive has no readable scenario.
 */
public final class MapArchive implements AutoCloseable {
    /** The entry that holds the map. */
    public static final String SCENARIO = "staredit\\scenario.chk";

    /** How many bytes {@link #hasHeader} needs to recognise an archive that starts at byte 0. */
    public static final int SIGNATURE_BYTES = 4;

    /** The locale that the game tries before the neutral one. */
    public static final int US_ENGLISH = 0x409;

    private static final int SIGNATURE = 0x1A51_504D;
    private static final int USER_DATA_SIGNATURE = 0x1B51_504D;
    private static final int HEADER_ALIGNMENT = 512;

    private final MpqArchive archive;
    private final ReadOptions options;

    private MapArchive(MpqArchive archive, ReadOptions options) {
        this.archive = archive;
        this.options = options;
    }

    /** Opens a file by the rules of StarCraft, whatever it is called. */
    public static MapArchive open(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        try {
            return new MapArchive(Mpq.open(file, mpqOptions(named)), named);
        } catch (MpqException e) {
            throw failure(e, named, "");
        }
    }

    /** Opens bytes by the rules of StarCraft. */
    public static MapArchive open(byte[] bytes, ReadOptions options) throws BroodWarException {
        try {
            return new MapArchive(Mpq.open(bytes, mpqOptions(options)), options);
        } catch (MpqException e) {
            throw failure(e, options, "");
        }
    }

    /** Opens a channel by the rules of StarCraft. Closing the archive leaves it open. */
    public static MapArchive open(SeekableByteChannel channel, ReadOptions options) throws BroodWarException {
        try {
            return new MapArchive(Mpq.open(channel, mpqOptions(options)), options);
        } catch (MpqException e) {
            throw failure(e, options, "");
        }
    }

    /** Tells whether an archive's signature stands where a header may start. */
    public static boolean hasHeader(byte[] bytes) {
        for (long at = 0; at <= bytes.length - SIGNATURE_BYTES; at += HEADER_ALIGNMENT) {
            int signature = LittleEndian.i32(bytes, (int) at);
            if (signature == SIGNATURE || signature == USER_DATA_SIGNATURE) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the archive names a scenario, readable or not. */
    public boolean hasScenario() throws BroodWarException {
        try {
            return archive.find(SCENARIO, US_ENGLISH).isPresent();
        } catch (MpqException e) {
            throw failure(e, options, "");
        }
    }

    /** Tells whether opening failed because the file holds no archive at all, whatever its signatures say. */
    public static boolean isAbsent(BroodWarException failure) {
        return failure.getCause() instanceof MpqException cause && cause.reason() == MpqException.Reason.NOT_AN_ARCHIVE;
    }

    /**
     * Unpacks the scenario that the game loads. The game tries the US English locale first, so map protectors store the
     * real scenario there and put decoys under the neutral locale.
     */
    public byte[] scenario() throws BroodWarException {
        try {
            Optional<MpqEntry> entry = archive.find(SCENARIO, US_ENGLISH);
            if (entry.isEmpty()) {
                throw new BroodWarException(
                        Reason.WRONG_KIND,
                        InputBytes.label(options),
                        "the archive has no " + SCENARIO + "; it is damaged, or not a StarCraft map");
            }
            return archive.read(entry.get());
        } catch (MpqException e) {
            throw failure(e, options, "cannot read the scenario: ");
        }
    }

    @Override
    public void close() {
        archive.close();
    }

    /** Returns the options that open an archive by the rules of StarCraft. */
    public static MpqOptions mpqOptions(ReadOptions options) {
        MpqOptions mpq = options.mpq();
        return mpq.withKind(MpqKind.STARCRAFT_MAP)
                .withLabel(InputBytes.label(options))
                .withMaxEntryBytes(Math.min(mpq.maxEntryBytes(), options.maxUnpackedBytes()));
    }

    /** Returns an archive's failure as a map's, with {@code context} before its cause. */
    public static BroodWarException failure(MpqException cause, ReadOptions options, String context) {
        Reason reason = switch (cause.reason()) {
            case IO -> Reason.IO;
            case NOT_AN_ARCHIVE -> Reason.WRONG_KIND;
            case CHECKSUM -> Reason.CHECKSUM;
            case LIMIT_EXCEEDED -> Reason.LIMIT_EXCEEDED;
            case ENGINE_UNAVAILABLE -> Reason.ENGINE_UNAVAILABLE;
            default -> Reason.CORRUPT;
        };
        // The archive was opened with the lower of the two limits, and knows it only by its own name.
        String detail = options.maxUnpackedBytes() <= options.mpq().maxEntryBytes()
                ? cause.detail().replace("(maxEntryBytes)", "(maxUnpackedBytes)")
                : cause.detail();
        return new BroodWarException(reason, InputBytes.label(options), context + detail, cause);
    }
}
