package io.stormbridge.terrain.internal;

import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u8;

import io.stormbridge.chk.Tileset;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * What each tile of one tileset means for play: which of its cells are walkable, whether it is buildable, and how high
 * it is. A tile has 4 x 4 cells of 8 pixels. {@code TileFlagSurvey} derives the built-in tables from the game's files.
 *
 * <p>A table is stored as a zlib stream of three planes with one byte for each tile id. The first two are the low and
 * the high byte of {@link #walkableCells}. The third has the height in bits 0 to 2, {@link #BUILDABLE} and {@link
 * #KNOWN}.
 */
public final class TileFlags {
    /** The number of cells along the side of a tile. */
    public static final int CELLS = 4;

    /** The value of {@link #walkableCells} for a tile that is walkable throughout. */
    public static final int ALL_CELLS = 0xFFFF;

    /** The size of a record of the CV5 file, which describes a group of 16 tiles. */
    public static final int GROUP_BYTES = 52;

    /** The size of a record of the VF4 file, which has a word for each cell of a megatile. */
    public static final int MEGATILE_BYTES = 32;

    private static final int HEIGHT = 0x07;
    private static final int BUILDABLE = 0x08;
    private static final int KNOWN = 0x10;
    private static final int PLANES = 3;

    private static final int GROUP_TILES = 16;
    private static final int GROUP_FLAGS = 2;
    private static final int GROUP_MEGATILES = 20;
    private static final int GROUP_UNBUILDABLE = 0x80;
    private static final int CELL_WALKABLE = 1;
    private static final int CELL_MID = 2;
    private static final int CELL_HIGH = 4;
    private static final int CELL_BLOCKS_SIGHT = 8;

    /** A tile is on a level if this many of its 16 cells are. */
    private static final int CELLS_FOR_LEVEL = 12;

    private static final AtomicReferenceArray<TileFlags> BUILT_IN = new AtomicReferenceArray<>(Tileset.values().length);

    private final byte[] planes;
    private final int count;

    private TileFlags(byte[] planes) {
        this.planes = planes;
        this.count = planes.length / PLANES;
    }

    /** Returns the built-in table of a tileset. */
    public static TileFlags builtIn(Tileset tileset) {
        return BUILT_IN.updateAndGet(tileset.id(), known -> known != null ? known : load(resourceName(tileset)));
    }

    /** Returns the name of the file that holds a built-in table. */
    public static String resourceName(Tileset tileset) {
        return tileset.fileName() + ".flags";
    }

    private static TileFlags load(String resource) {
        try (InputStream stored = Objects.requireNonNull(TileFlags.class.getResourceAsStream(resource), resource);
                InputStream in = new InflaterInputStream(stored)) {
            return new TileFlags(in.readAllBytes());
        } catch (IOException e) {
            throw new UncheckedIOException("the jar's " + resource + " is damaged", e);
        }
    }

    /** Derives a table from a tileset's CV5 and VF4 files. A tile whose megatile is not in the VF4 stays unknown. */
    public static TileFlags derive(byte[] cv5, byte[] vf4) {
        int count = Math.min(cv5.length / GROUP_BYTES * GROUP_TILES, 1 << Short.SIZE);
        byte[] planes = new byte[PLANES * count];
        for (int id = 0; id < count; id++) {
            int group = id / GROUP_TILES * GROUP_BYTES;
            int cells = u16(cv5, group + GROUP_MEGATILES + id % GROUP_TILES * Short.BYTES) * MEGATILE_BYTES;
            if (cells + MEGATILE_BYTES <= vf4.length) {
                int walkable = cellsWith(CELL_WALKABLE, vf4, cells);
                boolean buildable = (u16(cv5, group + GROUP_FLAGS) & GROUP_UNBUILDABLE) == 0;
                planes[id] = (byte) walkable;
                planes[count + id] = (byte) (walkable >> Byte.SIZE);
                planes[2 * count + id] = (byte) (KNOWN | (buildable ? BUILDABLE : 0) | heightOf(vf4, cells));
            }
        }
        return new TileFlags(planes);
    }

    private static int heightOf(byte[] vf4, int cells) {
        int high = Integer.bitCount(cellsWith(CELL_HIGH, vf4, cells));
        int mid = Integer.bitCount(cellsWith(CELL_MID, vf4, cells));
        int level = high >= CELLS_FOR_LEVEL ? 2 : high + mid >= CELLS_FOR_LEVEL ? 1 : 0;
        return 2 * level + (cellsWith(CELL_BLOCKS_SIGHT, vf4, cells) != 0 ? 1 : 0);
    }

    private static int cellsWith(int flag, byte[] vf4, int cells) {
        int mask = 0;
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            mask |= (u16(vf4, cells + cell * Short.BYTES) & flag) != 0 ? 1 << cell : 0;
        }
        return mask;
    }

    /** Returns the table in its stored form. */
    public byte[] toBytes() throws IOException {
        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(stored)) {
            out.write(planes);
        }
        return stored.toByteArray();
    }

    /** Tells whether the tileset has this tile. An unknown tile is low, and neither walkable nor buildable. */
    public boolean isKnown(int id) {
        return (traits(id) & KNOWN) != 0;
    }

    /** Returns a bit for each walkable cell of a tile, row by row from the lowest bit. */
    public int walkableCells(int id) {
        return id < count ? u8(planes, id) | u8(planes, count + id) << Byte.SIZE : 0;
    }

    public boolean isBuildable(int id) {
        return (traits(id) & BUILDABLE) != 0;
    }

    /** Returns 0, 2 or 4 for low, high and very high ground, plus 1 if the tile blocks sight. */
    public int height(int id) {
        return traits(id) & HEIGHT;
    }

    private int traits(int id) {
        return id < count ? planes[2 * count + id] : 0;
    }
}
