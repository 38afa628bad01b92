package io.stormbridge.replay;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.internal.decode.OfficialSection;
import io.stormbridge.replay.internal.decode.ReplayContainer;
import io.stormbridge.replay.internal.decode.SectionDecoder;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * The sections that end a replay from 1.18 on, each under a tag of four characters. A section that the file lacks is
 * empty here, and so is a last one that is cut short. Each method throws {@link BroodWarException} if its section is
 * damaged, or if damage before it hides where it is.
 */
public final class TaggedSections {
    /**
     * How many of each thing the game has room for ({@code LMTS}).
     *
     * @param images 5000 or 10000
     * @param sprites 2500 or 5000
     * @param loneSprites 500 or 1000
     * @param units 1700 or 3400
     * @param bullets 100 or 400
     * @param orders 2000 or 4000
     * @param fogSprites 500 or 1000
     */
    public record Limits(
            int images, int sprites, int loneSprites, int units, int bullets, int orders, int fogSprites) {}

    /**
     * The game that saved the replay ({@code GCFG}).
     *
     * @param build the build number of StarCraft
     * @param time usually when the game ended
     */
    public record GameConfig(int build, Instant time) {}

    private final ReplayContainer container;

    TaggedSections(ReplayContainer container) {
        this.container = container;
    }

    /** Returns the tags in the order of the file, each once. */
    public List<String> tags() throws BroodWarException {
        return container.sectionTags();
    }

    /**
     * Returns the content of the first section with this tag, as it is stored.
     *
     * @throws IllegalArgumentException if the tag is not four characters of one byte each
     */
    public Optional<byte[]> raw(String tag) throws BroodWarException {
        return container.rawSection(tag);
    }

    /**
     * Unpacks a section that is packed like the rest of the replay, and verifies its checksum.
     *
     * @param size the unpacked size, which the file does not record
     * @throws IllegalArgumentException if the tag is not four characters of one byte each, or the size is not positive
     */
    public Optional<byte[]> unpacked(String tag, int size) throws BroodWarException {
        if (size <= 0) {
            throw new IllegalArgumentException("a section's size must be positive, not " + size);
        }
        return container.packedSection(tag, size);
    }

    /** Returns the unpacked choice of cosmetic skins ({@code SKIN}), whose layout is not known. */
    public Optional<byte[]> skins() throws BroodWarException {
        return OfficialSection.SKIN.read(container);
    }

    /** Returns the game's limits ({@code LMTS}). */
    public Optional<Limits> limits() throws BroodWarException {
        return OfficialSection.LMTS.read(container).map(SectionDecoder::limits);
    }

    /** Returns the number that is thought to switch on fixes of the game's bugs ({@code BFIX}): 1, later 4. */
    public Optional<Integer> bugFixes() throws BroodWarException {
        return OfficialSection.BFIX.read(container).map(SectionDecoder::bugFixes);
    }

    /**
     * Returns the colour of each of the 12 slots as {@code 0xRRGGBB} ({@code CCLR}), or none where the header decides.
     * {@link Player#color()} has this applied.
     */
    public Optional<List<OptionalInt>> colors() throws BroodWarException {
        return OfficialSection.CCLR.read(container).map(SectionDecoder::colors);
    }

    /** Returns the build of the game and the time of saving ({@code GCFG}). */
    public Optional<GameConfig> gameConfig() throws BroodWarException {
        return OfficialSection.GCFG.read(container).map(SectionDecoder::gameConfig);
    }

    /** Returns what ShieldBattery added ({@code Sbat}), if the game was played there. */
    public Optional<ShieldBattery> shieldBattery() throws BroodWarException {
        return raw(SectionDecoder.SHIELD_BATTERY).flatMap(SectionDecoder::shieldBattery);
    }
}
