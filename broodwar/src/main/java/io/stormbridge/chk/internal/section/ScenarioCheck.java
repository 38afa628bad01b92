package io.stormbridge.chk.internal.section;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Checks that a scenario is usable: it has a valid size, a tileset and tiles, and stays within the limits. All checks
 * run when the scenario is opened, so that the methods of {@link Chk} cannot fail later.
 */
public final class ScenarioCheck {
    /** The game holds no more tiles than those of a 256 x 256 map. */
    private static final int MAX_TILES = 256 * 256;

    /** Positions are 16-bit pixel counts. */
    private static final int MAX_SIDE = 0x1_0000 / Chk.TILE_PIXELS;

    private static final List<SectionName> LISTS =
            List.of(SectionName.UNIT, SectionName.THG2, SectionName.TRIG, SectionName.MBRF);

    private final ReadOptions options;

    private ScenarioCheck(ReadOptions options) {
        this.options = options;
    }

    /** Returns the sections of a scenario that has a size, a tileset and tiles, and keeps within the limits. */
    public static SectionIndex index(byte[] bytes, ReadOptions options) throws BroodWarException {
        ScenarioCheck check = new ScenarioCheck(options);
        check.size("the scenario is", bytes.length);
        SectionIndex index = SectionIndex.walk(bytes, options.maxSections());
        check.sections(index);
        check.dimensions(index.lastOrTrimmed(SectionName.DIM).orElseThrow());
        for (SectionName list : LISTS) {
            check.size("the repeated " + list.text() + " sections are", index.appendedBytes(list));
        }
        return index;
    }

    private void size(String subject, long bytes) throws BroodWarException {
        if (bytes > options.maxUnpackedBytes()) {
            throw failure(
                    Reason.LIMIT_EXCEEDED,
                    subject + " larger than the limit of " + options.maxUnpackedBytes() + " bytes (maxUnpackedBytes)");
        }
    }

    private void sections(SectionIndex index) throws BroodWarException {
        if (!index.complete()) {
            throw failure(
                    Reason.LIMIT_EXCEEDED,
                    "the scenario has more sections than the limit of " + options.maxSections() + " (maxSections)");
        }
        for (SectionName name : List.of(SectionName.DIM, SectionName.ERA, SectionName.MTXM)) {
            if (!index.has(name)) {
                throw missing(index, name);
            }
        }
        // Protectors also cut playable maps off inside a section, but never before SPRP, which the game needs.
        if (index.endsEarly() && !index.has(SectionName.SPRP)) {
            throw missing(index, SectionName.SPRP);
        }
    }

    private BroodWarException missing(SectionIndex index, SectionName name) {
        if (!index.looksLikeScenario()) {
            return failure(Reason.WRONG_KIND, "not a StarCraft scenario: it has no known section");
        }
        return index.endsEarly()
                ? failure(Reason.TRUNCATED, "the scenario is cut short before its " + name.text() + " section")
                : failure(Reason.CORRUPT, "the scenario has no usable " + name.text() + " section");
    }

    private void dimensions(ByteBuffer size) throws BroodWarException {
        int width = size.getChar(0);
        int height = size.getChar(Short.BYTES);
        if (Math.min(width, height) == 0 || Math.max(width, height) > MAX_SIDE || width * height > MAX_TILES) {
            throw failure(Reason.CORRUPT, "the map claims an impossible size of " + width + " x " + height + " tiles");
        }
    }

    private BroodWarException failure(Reason reason, String detail) {
        return new BroodWarException(reason, InputBytes.label(options), detail);
    }
}
