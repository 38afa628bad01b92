package io.stormbridge.replay.internal.decode;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.replay.Generation;
import io.stormbridge.replay.internal.cache.MapStore;
import io.stormbridge.replay.internal.cache.PackedMap;
import io.stormbridge.replay.internal.cache.UnpackedMap;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds and unpacks the parts of a replay file. The parts follow each other: a signature, the header, the commands, the
 * map and, from 1.18 on, the long player names and the tagged sections.
 *
 * <p>A part is located only when it is asked for, so damage never affects the parts before it. No lock is needed:
 * threads that ask at the same time may each locate a part, and get the same result.
 */
public final class ReplayContainer {
    /** How many bytes {@link #hasSignature} needs. */
    public static final int SIGNATURE_BYTES = 16;

    private static final int MAGIC = 12;
    private static final int EARLY_MAGIC = tag("qeRS");
    private static final int LEGACY_MAGIC = tag("reRS");
    private static final int MODERN_1_21_MAGIC = tag("seRS");
    private static final int FIRST_HEADER_CHUNK = 28;
    private static final byte ZLIB_START = 0x78;
    private static final int EARLY_HEADER_SIZE = 0x271;
    private static final int HEADER_SIZE = 0x279;
    private static final int LONG_NAMES_SIZE = 0x480;
    private static final int TAG_HEADER = 8;
    private static final int MOST_TAGS = 1024;
    private static final String COMMANDS = "command stream";

    private final ReplayBytes source;
    private final Generation generation;
    private final int maxUnpackedBytes;
    private final PackedPart header;
    private @Nullable PackedPart commands;
    private @Nullable PackedPart map;

    /** Checks the signature and finds the header. */
    public ReplayContainer(byte[] file, String label, int maxUnpackedBytes) throws BroodWarException {
        this.source = new ReplayBytes(file, label);
        this.maxUnpackedBytes = maxUnpackedBytes;
        if (!hasSignature(file)) {
            throw source.failure(
                    Reason.WRONG_KIND, file.length == 0 ? "the file is empty" : "not a StarCraft: Brood War replay");
        }
        this.generation = generationOf(file);
        // 1.21 puts the offset of the tagged sections here; the blocks lead there too.
        int start = SIGNATURE_BYTES + (generation == Generation.MODERN_1_21 ? Integer.BYTES : 0);
        this.header = locate("header", start, generation == Generation.EARLY ? EARLY_HEADER_SIZE : HEADER_SIZE);
    }

    /** Returns whether these bytes begin with the signature of any generation. */
    public static boolean hasSignature(byte[] file) {
        if (file.length < SIGNATURE_BYTES) {
            return false;
        }
        int magic = LittleEndian.i32(file, MAGIC);
        return magic == EARLY_MAGIC || magic == LEGACY_MAGIC || magic == MODERN_1_21_MAGIC;
    }

    private static Generation generationOf(byte[] file) {
        int magic = LittleEndian.i32(file, MAGIC);
        if (magic != LEGACY_MAGIC) {
            return magic == EARLY_MAGIC ? Generation.EARLY : Generation.MODERN_1_21;
        }
        boolean zlib = file.length > FIRST_HEADER_CHUNK && file[FIRST_HEADER_CHUNK] == ZLIB_START;
        return zlib ? Generation.MODERN : Generation.LEGACY;
    }

    public Generation generation() {
        return generation;
    }

    public byte[] header() throws BroodWarException {
        unpack(locate("signature", 0, Integer.BYTES));
        return unpack(header);
    }

    public byte[] commands() throws BroodWarException {
        return unpack(commandsBlock());
    }

    /** Returns the intact groups at the start of a damaged command stream, given the reason why reading it failed. */
    public byte[] soundCommands(Reason failure) {
        try {
            PackedPart sizeBlock = locate(COMMANDS, header.end(), Integer.BYTES);
            int size = LittleEndian.i32(unpack(sizeBlock), 0);
            if (size > maxUnpackedBytes) {
                return new byte[0];
            }
            byte[] start = PackedPart.soundStart(
                    source, sizeBlock.end(), size, generation.isModern(), failure == Reason.TRUNCATED);
            return Arrays.copyOf(start, CommandLayout.wholeGroups(start));
        } catch (BroodWarException e) {
            return new byte[0];
        }
    }

    /** Returns the map, from the cache if an earlier replay held the same packed bytes. */
    public UnpackedMap map() throws BroodWarException {
        PackedPart block = mapBlock();
        requireWithinLimit(block);
        boolean zlib = generation.isModern();
        return MapStore.SHARED.get(
                new PackedMap(source.bytes, block.start(), block.end(), zlib, block.size()),
                (packed, start, end) -> new PackedPart(
                                new ReplayBytes(packed, source.label), block.part(), start, end, block.size())
                        .unpack(zlib));
    }

    /** Returns the table of long player names, which files have from 1.18 on. */
    public Optional<byte[]> longNames() throws BroodWarException {
        return hasLongNames() ? Optional.of(unpack(longNamesBlock())) : Optional.empty();
    }

    /** Returns the content of a tagged section that holds a block of the given unpacked size. */
    public Optional<byte[]> packedSection(String tag, int size) throws BroodWarException {
        int start = findSection(tag);
        return start < 0
                ? Optional.empty()
                : Optional.of(unpack(PackedPart.locate(source, tag + " section", start, sectionEnd(start), size)));
    }

    /** Returns the content of a tagged section as it is stored. */
    public Optional<byte[]> rawSection(String tag) throws BroodWarException {
        int start = findSection(tag);
        return start < 0 ? Optional.empty() : Optional.of(Arrays.copyOfRange(source.bytes, start, sectionEnd(start)));
    }

    /** Returns the tags of the whole sections, each once. */
    public List<String> sectionTags() throws BroodWarException {
        Set<String> tags = new LinkedHashSet<>();
        for (int at = firstSection(); isWholeSection(at); at = sectionEnd(at + TAG_HEADER)) {
            if (tags.add(tagAt(at)) && tags.size() > MOST_TAGS) {
                throw source.failure(
                        Reason.LIMIT_EXCEEDED, "the replay has more than " + MOST_TAGS + " kinds of section");
            }
        }
        return List.copyOf(tags);
    }

    /** Returns the tag of the section that the file ends in, which may as well be junk that was appended. */
    public Optional<String> cutSection() throws BroodWarException {
        int at = firstSection();
        while (isWholeSection(at)) {
            at = sectionEnd(at + TAG_HEADER);
        }
        return source.bytes.length - at >= Integer.BYTES ? Optional.of(tagAt(at)) : Optional.empty();
    }

    /** Returns where a section's content starts, or -1. A last section that is cut short counts as absent. */
    private int findSection(String tag) throws BroodWarException {
        int wanted = tag(tag);
        for (int at = firstSection(); isWholeSection(at); at = sectionEnd(at + TAG_HEADER)) {
            if (LittleEndian.i32(source.bytes, at) == wanted) {
                return at + TAG_HEADER;
            }
        }
        return -1;
    }

    private int firstSection() throws BroodWarException {
        return hasLongNames() ? longNamesBlock().end() : source.bytes.length;
    }

    private boolean isWholeSection(int at) {
        int room = source.bytes.length - at - TAG_HEADER;
        return room >= 0 && LittleEndian.u32(source.bytes, at + Integer.BYTES) <= room;
    }

    private String tagAt(int at) {
        return new String(source.bytes, at, Integer.BYTES, StandardCharsets.ISO_8859_1);
    }

    private int sectionEnd(int start) {
        return start + LittleEndian.i32(source.bytes, start - Integer.BYTES);
    }

    /** What follows the map of an older file is junk from a download, or some tool's trailer. */
    private boolean hasLongNames() throws BroodWarException {
        return generation.isModern() && mapBlock().end() < source.bytes.length;
    }

    private PackedPart longNamesBlock() throws BroodWarException {
        return locate("table of player names", mapBlock().end(), LONG_NAMES_SIZE);
    }

    private PackedPart commandsBlock() throws BroodWarException {
        if (commands == null) {
            commands = locateSized(COMMANDS, header.end());
        }
        return commands;
    }

    private PackedPart mapBlock() throws BroodWarException {
        if (map == null) {
            map = locateSized("map", commandsBlock().end());
        }
        return map;
    }

    /** Finds a block whose unpacked size stands in a small block before it. */
    private PackedPart locateSized(String part, int start) throws BroodWarException {
        PackedPart sizeBlock = locate(part, start, Integer.BYTES);
        int size = LittleEndian.i32(unpack(sizeBlock), 0);
        if (size < 0) {
            throw source.failure(Reason.CORRUPT, "the replay's " + part + " is damaged: its size is negative");
        }
        return locate(part, sizeBlock.end(), size);
    }

    private PackedPart locate(String part, int start, int size) throws BroodWarException {
        return PackedPart.locate(source, part, start, source.bytes.length, size);
    }

    private byte[] unpack(PackedPart block) throws BroodWarException {
        requireWithinLimit(block);
        return block.unpack(generation.isModern());
    }

    private void requireWithinLimit(PackedPart block) throws BroodWarException {
        if (block.size() > maxUnpackedBytes) {
            throw source.failure(
                    Reason.LIMIT_EXCEEDED,
                    "the replay's " + block.part() + " unpacks to " + block.size() + " bytes, over the limit of "
                            + maxUnpackedBytes + " (maxUnpackedBytes)");
        }
    }

    private static int tag(String name) {
        if (name.length() != Integer.BYTES
                || (name.charAt(0) | name.charAt(1) | name.charAt(2) | name.charAt(3)) > 0xFF) {
            throw new IllegalArgumentException("a tag is four characters of one byte each, not \"" + name + "\"");
        }
        return name.charAt(0) | name.charAt(1) << 8 | name.charAt(2) << 16 | name.charAt(3) << 24;
    }
}
