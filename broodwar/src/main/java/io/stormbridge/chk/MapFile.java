package io.stormbridge.chk;

import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.internal.CutArchive;
import io.stormbridge.chk.internal.Input;
import io.stormbridge.chk.internal.MapArchive;
import io.stormbridge.chk.internal.SectionIndex;
import java.nio.file.Path;

/** Finds the scenario in a file that is either a map archive or the bare scenario. */
final class MapFile {
    private MapFile() {}

    /** An archive is not read whole, since sounds can make up most of it. */
    static byte[] scenario(Path file, ReadOptions options) throws BroodWarException {
        if (!MapArchive.hasHeader(Input.peek(file, MapArchive.SIGNATURE_BYTES, options))) {
            return scenario(Input.read(file, options), options);
        }
        try (MapArchive archive = MapArchive.open(file, options)) {
            return archive.scenario();
        } catch (BroodWarException e) {
            throw asCut(
                    e,
                    Input.peek(file, CutArchive.HEAD_BYTES, options),
                    file.toFile().length(),
                    options);
        }
    }

    /** Returns {@code content} itself if that is a bare scenario. */
    static byte[] scenario(byte[] content, ReadOptions options) throws BroodWarException {
        if (MapArchive.hasHeader(content)) {
            // The archive comes first, as in the game: the bytes before its header can be a decoy scenario.
            try (MapArchive archive = MapArchive.open(content, options)) {
                return archive.scenario();
            } catch (BroodWarException e) {
                if (!MapArchive.isAbsent(e) || !looksLikeScenario(content, options)) {
                    throw asCut(e, content, content.length, options);
                }
            }
        } else if (!looksLikeScenario(content, options)) {
            throw new BroodWarException(
                    Reason.WRONG_KIND,
                    Input.label(options),
                    content.length == 0 ? "the file is empty" : "not a StarCraft map (.scm, .scx or .chk)");
        }
        return content;
    }

    private static BroodWarException asCut(BroodWarException failure, byte[] head, long size, ReadOptions options) {
        boolean cut = (failure.reason() == Reason.WRONG_KIND || failure.reason() == Reason.CORRUPT)
                && CutArchive.isLikely(head, size);
        return cut
                ? new BroodWarException(
                        Reason.TRUNCATED, Input.label(options), "the map's archive is cut short", failure.getCause())
                : failure;
    }

    private static boolean looksLikeScenario(byte[] content, ReadOptions options) {
        return SectionIndex.walk(content, options.maxSections()).looksLikeScenario();
    }
}
