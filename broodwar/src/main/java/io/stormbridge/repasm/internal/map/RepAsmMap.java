package io.stormbridge.repasm.internal.map;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.Section;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.chk.Tileset;
import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.repasm.MapInfo;
import io.stormbridge.repasm.internal.RepAsmFailure;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.Text;
import io.stormbridge.replay.internal.decode.PartReader;
import io.stormbridge.replay.internal.decode.TextDecoder;
import io.stormbridge.replay.internal.decode.TextOrigins;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads a map's name, size, tileset, start locations and colours for the RepASM API. It first reads the scenario by
 * RepASM's rules, to give the same answers. Where RepASM would fail, as on many protected maps, it reads the scenario
 * as the game does.
 */
public final class RepAsmMap {
    private static final Text UNNAMED = Text.of("Unnamed map");
    private static final String UNITS = "UNIT";
    private static final int UNIT_SIZE = 36;
    private static final int UNIT_X = 4;
    private static final int UNIT_Y = 6;
    private static final int UNIT_TYPE = 8;
    private static final int UNIT_OWNER = 16;
    private static final int START_LOCATION = 214;
    private static final int MAP_COLORS = 8;

    private final MapInfo info;
    private final List<StartLocation> starts;
    private final @Nullable ByteBuffer colors;

    private RepAsmMap(
            Text name, int width, int height, int tileset, List<StartLocation> starts, @Nullable ByteBuffer colors) {
        List<Integer> hours = new ArrayList<>();
        for (StartLocation start : starts) {
            int hour = ClockPosition.of(12, start.x(), start.y(), width * Chk.TILE_PIXELS, height * Chk.TILE_PIXELS);
            if (hour != ClockPosition.NONE) {
                hours.add(hour);
            }
        }
        this.info = new MapInfo(name, width, height, Tileset.of(tileset).id(), hours);
        this.starts = starts;
        this.colors = colors;
    }

    public static RepAsmMap ofReplay(Replay replay, ReadOptions options) throws RepAsmFailure {
        ByteBuffer data;
        try {
            data = replay.mapData();
        } catch (BroodWarException e) {
            throw e.reason() == Reason.LIMIT_EXCEEDED ? RepAsmFailure.of(e.detail(), e) : noUnits(e);
        }
        // The original reads no replay from 1.18 on, so there is no answer to stay true to.
        Optional<RepAsmMap> original = replay.generation().isModern()
                ? Optional.empty()
                : RepAsmSections.inReplay(data).flatMap(sections -> asOriginal(sections, replay::map, options));
        if (original.isPresent()) {
            return original.get();
        }
        try {
            return asGame(replay.map()).orElseThrow(() -> noUnits(null));
        } catch (BroodWarException e) {
            byte[] scenario = new byte[data.limit()];
            data.get(0, scenario);
            List<String> missing = missingSections(scenario, options);
            throw missing.contains(UNITS) ? noUnits(e) : unusable(missing, e);
        }
    }

    public static RepAsmMap ofScenario(byte[] scenario, ReadOptions options) throws RepAsmFailure {
        Optional<RepAsmMap> original = asOriginal(
                RepAsmSections.inFile(ByteBuffer.wrap(scenario)), () -> Chk.wrap(scenario, options), options);
        if (original.isPresent()) {
            return original.get();
        }
        try {
            return asGame(Chk.wrap(scenario, options)).orElseThrow(() -> notPresent(UNITS, null));
        } catch (BroodWarException e) {
            throw unusable(missingSections(scenario, options), e);
        }
    }

    public MapInfo info() {
        return info;
    }

    /** Returns a slot's first start location, or the top left corner. */
    public StartLocation start(int slot) {
        return starts.stream()
                .filter(start -> start.player() == slot)
                .findFirst()
                .orElse(new StartLocation(slot, 0, 0));
    }

    /** Looks a colour of the replay's header up in the map's table. */
    public int color(int index) {
        return colors != null && index >= 0 && index < Math.min(MAP_COLORS, colors.limit())
                ? colors.get(index) & 0xFF
                : index;
    }

    private static RepAsmFailure noUnits(@Nullable BroodWarException cause) {
        return RepAsmFailure.of("Invalid replay : No UNIT section", cause);
    }

    /** Returns nothing where the original fails or reads outside a section. */
    private static Optional<RepAsmMap> asOriginal(RepAsmSections sections, PartReader<Chk> map, ReadOptions options) {
        ByteBuffer size = sections.dimensions;
        ByteBuffer tileset = sections.tileset;
        ByteBuffer units = sections.units;
        if (size == null || tileset == null || units == null) {
            return Optional.empty();
        }
        if (size.limit() < 2 * Short.BYTES || tileset.limit() < Short.BYTES) {
            return Optional.empty();
        }
        int width = size.getChar(0);
        int height = size.getChar(Short.BYTES);
        if (sections.tileBytes != (long) width * height * Short.BYTES) {
            return Optional.empty();
        }
        return name(sections, new TextDecoder(false, options, TextOrigins.ofMap(map)))
                .map(name -> new RepAsmMap(name, width, height, tileset.get(0), startsIn(units), sections.colors));
    }

    private static Optional<Text> name(RepAsmSections sections, TextDecoder text) {
        ByteBuffer numbers = sections.properties;
        ByteBuffer strings = sections.strings;
        if (numbers == null || strings == null) {
            return Optional.of(UNNAMED);
        }
        if (numbers.limit() < Short.BYTES) {
            return Optional.empty();
        }
        int number = numbers.getChar(0);
        if (strings.limit() < (number + 1) * Short.BYTES || number > strings.getChar(0)) {
            return Optional.empty();
        }
        int start = strings.getChar(number * Short.BYTES);
        if (start >= strings.limit()) {
            return Optional.empty();
        }
        int end = start;
        while (end < strings.limit() && strings.get(end) != 0) {
            end++;
        }
        byte[] name = new byte[end - start];
        strings.get(start, name);
        return Optional.of(text.ofMap(name));
    }

    private static List<StartLocation> startsIn(ByteBuffer units) {
        List<StartLocation> starts = new ArrayList<>();
        for (int at = 0; at <= units.limit() - UNIT_SIZE; at += UNIT_SIZE) {
            if (units.getChar(at + UNIT_TYPE) == START_LOCATION) {
                starts.add(new StartLocation(
                        units.get(at + UNIT_OWNER) & 0xFF, units.getChar(at + UNIT_X), units.getChar(at + UNIT_Y)));
            }
        }
        return starts;
    }

    /** Returns nothing without a UNIT section, which the game needs as much as the original does. */
    private static Optional<RepAsmMap> asGame(Chk map) {
        boolean hasUnits = false;
        ByteBuffer colors = null;
        for (Section section : map.sections()) {
            hasUnits |= section.name().equals(UNITS);
            if (section.name().equals("COLR") && section.length() == MAP_COLORS) {
                colors = map.asByteBuffer().slice(section.offset() + SectionIndex.HEADER_BYTES, MAP_COLORS);
            }
        }
        if (!hasUnits) {
            return Optional.empty();
        }
        Text name = map.titleBytes().length == 0 ? UNNAMED : Text.of(map.titleBytes(), map.title());
        return Optional.of(
                new RepAsmMap(name, map.width(), map.height(), map.tileset().id(), map.startLocations(), colors));
    }

    /** Lists the required sections that are absent, in the order in which the original asks for them. */
    private static List<String> missingSections(byte[] scenario, ReadOptions options) {
        SectionIndex index = SectionIndex.walk(scenario, options.maxSections());
        if (!index.complete()) {
            return List.of();
        }
        List<String> missing = new ArrayList<>(List.of("DIM ", "ERA ", UNITS, "MTXM"));
        for (int i = 0; i < index.count(); i++) {
            missing.remove(new String(scenario, index.header(i), Integer.BYTES, ISO_8859_1));
        }
        return missing;
    }

    private static RepAsmFailure unusable(List<String> missing, BroodWarException cause) {
        return missing.isEmpty() ? RepAsmFailure.of(cause.detail(), cause) : notPresent(missing.get(0), cause);
    }

    private static RepAsmFailure notPresent(String section, @Nullable BroodWarException cause) {
        return RepAsmFailure.of("Section '" + section + "' not present", cause);
    }
}
