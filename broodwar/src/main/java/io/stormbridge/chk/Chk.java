package io.stormbridge.chk;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.broodwar.internal.AsciiText;
import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.broodwar.internal.LazyValue;
import io.stormbridge.chk.internal.archive.ScenarioLocator;
import io.stormbridge.chk.internal.derived.ChkAccess;
import io.stormbridge.chk.internal.derived.DerivedValue;
import io.stormbridge.chk.internal.derived.DerivedValueTable;
import io.stormbridge.chk.internal.edit.PlayerColorSections;
import io.stormbridge.chk.internal.edit.ShownStrings;
import io.stormbridge.chk.internal.section.MapHash;
import io.stormbridge.chk.internal.section.RecordListView;
import io.stormbridge.chk.internal.section.ScenarioCheck;
import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.text.ControlCodes;
import io.stormbridge.chk.internal.text.EncodingDetector;
import io.stormbridge.chk.internal.text.StringTable;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ReadableByteChannel;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A map's scenario: its terrain, units and text. It is read as the game reads it, so even protected maps open, which
 * were deliberately malformed to keep editors out. Immutable and safe to share between threads. Only the size, the
 * tileset and the tiles must be present; the rest is decoded on first use, and never fails. To change a map or to list
 * its triggers, use {@link Scenario}; {@link Scenario#of} starts from a {@code Chk}.
 *
 * <pre>{@code
 * Chk map = Chk.read(Path.of("sample.scx"));
 * System.out.println(map.strippedTitle() + ": " + map.width() + " x " + map.height());
 * }</pre>
 */
public final class Chk {
    /** The side of a tile in pixels. */
    public static final int TILE_PIXELS = 32;

    private static final int NEUTRAL_PLAYER = 11;
    private static final int TITLE = 0;
    private static final int DESCRIPTION = 2;
    private static final int BYTES_PER_START = 32;

    // These take long to compute, so replays of the same map share them.
    private static final DerivedValue<EncodingDetector> DETECTOR =
            new DerivedValue<>(map -> map.strings.get().detect(ShownStrings.shown(map.index)), detector -> 0);
    private static final DerivedValue<String> DECODED_TITLE = DerivedValue.text(map -> map.decode(map.titleBytes()));
    private static final DerivedValue<String> MAP_HASH =
            DerivedValue.text(map -> MapHash.of(map, map.storedTiles.get()));
    private static final DerivedValue<List<StartLocation>> START_LOCATIONS =
            new DerivedValue<>(Chk::findStartLocations, starts -> (long) BYTES_PER_START * starts.size());

    static {
        ChkAccess.register(new ChkInternals());
    }

    private final byte[] bytes;
    private final SectionIndex index;
    private final int width;
    private final int height;
    private final Tileset tileset;
    private final ReadOptions options;
    private final LazyValue<ByteBuffer> storedTiles;
    private final LazyValue<List<Unit>> units;
    private final LazyValue<List<Sprite>> sprites;
    private final LazyValue<List<PlayerColor>> colors;
    private final LazyValue<StringTable> strings;
    private final DerivedValueTable derivedValues;

    Chk(byte[] bytes, ReadOptions options, DerivedValueTable derivedValues) throws BroodWarException {
        this.bytes = bytes;
        this.derivedValues = derivedValues;
        index = ScenarioCheck.index(bytes, options);
        ByteBuffer size = index.lastOrTrimmed(SectionName.DIM).orElseThrow();
        width = size.getChar(0);
        height = size.getChar(Short.BYTES);
        tileset = Tileset.of(index.lastOrTrimmed(SectionName.ERA).orElseThrow().get(0));
        this.options = options;
        storedTiles = new LazyValue<>(() -> index.overlaid(SectionName.MTXM).orElseThrow());
        units = new LazyValue<>(() -> RecordListView.ofRecords(index, SectionName.UNIT, Unit::read));
        sprites = new LazyValue<>(() -> RecordListView.ofRecords(index, SectionName.THG2, Sprite::read));
        colors = new LazyValue<>(() -> PlayerColorSections.read(index));
        strings = new LazyValue<>(() -> StringTable.read(index));
    }

    /** Reads a map archive or a bare scenario, whatever the file is called. */
    public static Chk read(Path file) throws BroodWarException {
        return read(file, ReadOptions.defaults());
    }

    /** Reads a map archive or a bare scenario, whatever the file is called. */
    public static Chk read(Path file, ReadOptions options) throws BroodWarException {
        ReadOptions named = InputBytes.labelled(options, file);
        return wrap(ScenarioLocator.scenario(file, named), named);
    }

    /** Reads the content of a map archive or a bare scenario. */
    public static Chk read(byte[] content) throws BroodWarException {
        return read(content, ReadOptions.defaults());
    }

    /** Reads the content of a map archive or a bare scenario. */
    public static Chk read(byte[] content, ReadOptions options) throws BroodWarException {
        byte[] scenario = ScenarioLocator.scenario(content, options);
        return scenario == content ? parse(content, options) : wrap(scenario, options);
    }

    /** Reads a map archive or a bare scenario from the whole content of a channel, which is left open. */
    public static Chk read(ReadableByteChannel channel) throws BroodWarException {
        return read(channel, ReadOptions.defaults());
    }

    /** Reads a map archive or a bare scenario from the whole content of a channel, which is left open. */
    public static Chk read(ReadableByteChannel channel, ReadOptions options) throws BroodWarException {
        return wrap(ScenarioLocator.scenario(InputBytes.read(channel, options), options), options);
    }

    /** Reads a map archive or a bare scenario from the rest of a stream, which is left open. */
    public static Chk read(InputStream in) throws BroodWarException {
        return read(in, ReadOptions.defaults());
    }

    /** Reads a map archive or a bare scenario from the rest of a stream, which is left open. */
    public static Chk read(InputStream in, ReadOptions options) throws BroodWarException {
        return wrap(ScenarioLocator.scenario(InputBytes.read(in, options), options), options);
    }

    /** Parses a copy of a bare scenario. */
    public static Chk parse(byte[] scenario) throws BroodWarException {
        return parse(scenario, ReadOptions.defaults());
    }

    /** Parses a copy of a bare scenario. */
    public static Chk parse(byte[] scenario, ReadOptions options) throws BroodWarException {
        return wrap(scenario.clone(), options);
    }

    /** Parses a bare scenario without copying it. The array must never change afterwards. */
    public static Chk wrap(byte[] scenario, ReadOptions options) throws BroodWarException {
        return new Chk(scenario, options, new DerivedValueTable());
    }

    /** Returns the width in tiles. */
    public int width() {
        return width;
    }

    /** Returns the height in tiles. */
    public int height() {
        return height;
    }

    /** Tells whether a position in pixels lies on the map. */
    public boolean contains(int x, int y) {
        return x >= 0 && y >= 0 && x < width * TILE_PIXELS && y < height * TILE_PIXELS;
    }

    /** Returns the look of the terrain. */
    public Tileset tileset() {
        return tileset;
    }

    /** Returns the tile id at a position in tiles: a group of the tileset times 16, plus a slot in that group. */
    public int tile(int x, int y) {
        int at = (Objects.checkIndex(y, height) * width + Objects.checkIndex(x, width)) * Short.BYTES;
        ByteBuffer stored = storedTiles.get();
        if (at + 1 < stored.limit()) {
            return stored.getChar(at);
        }
        return at < stored.limit() ? stored.get(at) & 0xFF : 0;
    }

    /** Returns a new array of all tile ids, row by row, as unsigned 16-bit numbers. Tiles that the map omits are 0. */
    public char[] tiles() {
        ByteBuffer stored = storedTiles.get().duplicate().order(ByteOrder.LITTLE_ENDIAN);
        char[] tiles = new char[width * height];
        int whole = Math.min(tiles.length, stored.limit() / Short.BYTES);
        stored.asCharBuffer().get(tiles, 0, whole);
        if (whole < tiles.length) {
            tiles[whole] = (char) tile(whole % width, whole / width);
        }
        return tiles;
    }

    /** Returns the placed units in file order, those off the map included. */
    public List<Unit> units() {
        return units.get();
    }

    /** Returns the placed sprites in file order, those off the map included. */
    public List<Sprite> sprites() {
        return sprites.get();
    }

    /** Returns every start location among the {@link #units}, in file order. A player can have several. */
    public List<StartLocation> startLocations() {
        return START_LOCATIONS.of(this);
    }

    private List<StartLocation> findStartLocations() {
        return units().stream()
                .filter(Unit::isStartLocation)
                .map(unit -> new StartLocation(unit.owner(), unit.x(), unit.y()))
                .toList();
    }

    /** Returns where the game starts a player, counted from 0: at the last of that player's start locations. */
    public Optional<StartLocation> startLocation(int player) {
        return startLocations().stream()
                .filter(start -> start.player() == player)
                .reduce((earlier, later) -> later);
    }

    /** Returns the colour that the map gives a player, counted from 0. Any owner beyond the twelve is neutral. */
    public PlayerColor playerColor(int player) {
        return colors.get().get(player >= 0 && player < NEUTRAL_PLAYER ? player : NEUTRAL_PLAYER);
    }

    /** Returns the title with its colour codes. If it is empty, the game shows the file's name. */
    public String title() {
        return DECODED_TITLE.of(this);
    }

    /** Returns the title without colour codes and without white space at its ends. */
    public String strippedTitle() {
        return ControlCodes.strip(title());
    }

    /** Returns the title as stored. */
    public byte[] titleBytes() {
        return property(TITLE);
    }

    /** Returns the description with its colour codes. */
    public String description() {
        return decode(descriptionBytes());
    }

    /** Returns the description as stored. */
    public byte[] descriptionBytes() {
        return property(DESCRIPTION);
    }

    /** Returns the string with this number, counted from 1, or the empty string if there is none. */
    public String string(int number) {
        return decode(strings.get().get(number));
    }

    /**
     * Returns the encoding from {@link ReadOptions#withEncoding}, or else the one that best fits the text that players
     * are shown. As in bw-chk, plain ASCII counts as {@code cp949}. A string that is plainly in another encoding is
     * read in its own.
     */
    public TextEncoding encoding() {
        return options.encoding()
                .map(charset -> new TextEncoding(charset, false))
                .orElseGet(() -> DETECTOR.of(this).encoding());
    }

    /**
     * Returns bwmapimage's fingerprint of the tiles, units and sprites, in hexadecimal without leading zeros. It leaves
     * out the tileset, the size and the colours, so maps that look different can share it.
     */
    public String mapHash() {
        return MAP_HASH.of(this);
    }

    /** Returns the section headers in the order that the game meets them. Padding of zero bytes is left out. */
    public List<Section> sections() {
        return new RecordListView<>(index.count(), i -> {
            int header = index.header(i);
            String name = new String(bytes, header, Integer.BYTES, ISO_8859_1);
            return new Section(name, header, index.declaredSize(header), index.length(header));
        });
    }

    /** Returns a read-only, little-endian view of the scenario's bytes. */
    public ByteBuffer asByteBuffer() {
        return ByteBuffer.wrap(bytes).asReadOnlyBuffer().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Returns a copy of the scenario's bytes. */
    public byte[] toByteArray() {
        return bytes.clone();
    }

    /** Two scenarios are equal if their bytes are, and the same encoding was chosen for them, or none. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Chk map
                && Arrays.equals(bytes, map.bytes)
                && options.encoding().equals(map.options.encoding());
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(bytes);
    }

    @Override
    public String toString() {
        return "Chk[" + width + " x " + height + ", " + tileset.displayName() + ", " + bytes.length + " bytes]";
    }

    DerivedValueTable derivedValues() {
        return derivedValues;
    }

    ReadOptions options() {
        return options;
    }

    /** Returns the bytes themselves, which must not change. */
    byte[] bytes() {
        return bytes;
    }

    private byte[] property(int field) {
        return strings.get()
                .shown(index.lastOrTrimmed(SectionName.SPRP)
                        .map(numbers -> (int) numbers.getChar(field))
                        .orElse(0));
    }

    /** Every encoding that can be detected agrees on ASCII, which spares most callers the walk over the triggers. */
    private String decode(byte[] text) {
        if (options.encoding().isPresent()) {
            return new String(text, options.encoding().get());
        }
        return AsciiText.covers(text)
                ? new String(text, US_ASCII)
                : DETECTOR.of(this).decode(text);
    }
}
