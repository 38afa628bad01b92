package io.stormbridge.chk.internal.archive;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.section.SectionIndex;
import java.nio.file.Path;

/** Finds the scenario in a file that is either a map archive or the bare scenario. */
public final class ScenarioLocator {
    private ScenarioLocator() {}

    /** Takes the scenario out of an open archive, for a caller that has its own error for a failure at that step. */
    public interface ScenarioReader<E extends Exception> {
        byte[] read(MapArchive archive) throws BroodWarException, E;
    }

    /** Reads a file. An archive is not read whole, since sounds can make up most of it. */
    public static byte[] scenario(Path file, ReadOptions options) throws BroodWarException {
        return scenario(file, options, MapArchive::scenario);
    }

    /** Does the same, with the caller's way of reading an archive's scenario. */
    public static <E extends Exception> byte[] scenario(Path file, ReadOptions options, ScenarioReader<E> reader)
            throws BroodWarException, E {
        if (!MapArchive.hasHeader(InputBytes.peek(file, MapArchive.SIGNATURE_BYTES, options))) {
            return scenario(InputBytes.read(file, options), options, reader);
        }
        try (MapArchive archive = MapArchive.open(file, options)) {
            return reader.read(archive);
        } catch (BroodWarException e) {
            throw asCut(
                    e,
                    InputBytes.peek(file, TruncationCheck.HEAD_BYTES, options),
                    file.toFile().length(),
                    options);
        }
    }

    /** Returns {@code content} itself if that is a bare scenario. */
    public static byte[] scenario(byte[] content, ReadOptions options) throws BroodWarException {
        return scenario(content, options, MapArchive::scenario);
    }

    /** Does the same, with the caller's way of reading an archive's scenario. */
    public static <E extends Exception> byte[] scenario(byte[] content, ReadOptions options, ScenarioReader<E> reader)
            throws BroodWarException, E {
        if (MapArchive.hasHeader(content)) {
            // The archive comes first, as in the game: the bytes before its header can be a decoy scenario.
            try (MapArchive archive = MapArchive.open(content, options)) {
                return reader.read(archive);
            } catch (BroodWarException e) {
                if (!MapArchive.isAbsent(e) || !looksLikeScenario(content, options)) {
                    throw asCut(e, content, content.length, options);
                }
            }
        } else if (!looksLikeScenario(content, options)) {
            throw new BroodWarException(
                    Reason.WRONG_KIND,
                    InputBytes.label(options),
                    content.length == 0 ? "the file is empty" : "not a StarCraft map (.scm, .scx or .chk)");
        }
        return content;
    }

    private static BroodWarException asCut(BroodWarException failure, byte[] head, long size, ReadOptions options) {
        boolean cut = (failure.reason() == Reason.WRONG_KIND || failure.reason() == Reason.CORRUPT)
                && TruncationCheck.isLikely(head, size);
        return cut
                ? new BroodWarException(
                        Reason.TRUNCATED,
                        InputBytes.label(options),
                        "the map's archive is cut short",
                        failure.getCause())
                : failure;
    }

    /** Tells whether the bytes, read as a bare scenario, lead to a section that we know. */
    public static boolean looksLikeScenario(byte[] content, ReadOptions options) {
        return SectionIndex.walk(content, options.maxSections()).looksLikeScenario();
    }
}
