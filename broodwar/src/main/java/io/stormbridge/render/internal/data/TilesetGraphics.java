package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u8;

import java.util.List;

/**
 * Reads the terrain graphics of one tileset, and gives the pixels of each tile. The CV5 file maps a map's tile id to a
 * megatile, which is a square of 32 pixels. The VX4 file divides each megatile into 4 x 4 minitiles. The VR4 file holds
 * each minitile as 8 x 8 palette indices, and the WPE file holds the palette.
 */
public final class TilesetGraphics {
    /** The side of a tile in pixels. */
    public static final int TILE = 32;

    /** The number of tilesets. */
    public static final int COUNT = 8;

    /** Spelt as in RepASM's messages; look-ups ignore case. */
    static final List<String> NAMES =
            List.of("badlands", "platform", "install", "AshWorld", "Jungle", "Desert", "ice", "twilight");

    static final int GROUP_TILES = 16;

    private static final int GROUP_BYTES = 52;
    private static final int GROUP_FAMILY = 8;
    private static final int GROUP_MEGATILES = 20;
    private static final int DOODAD_GROUP = 1;
    private static final int MINI = 8;
    private static final int MINI_BYTES = MINI * MINI;
    private static final int MINIS_PER_TILE = 16;
    private static final int PALETTE_SIZE = 256;

    private final byte[] groups;
    private final int[] palette = new int[PALETTE_SIZE];
    private final byte[] minitiles;
    private final byte[] megatiles;
    private final int referenceBytes;

    private TilesetGraphics(byte[] groups, byte[] wpe, byte[] minitiles, byte[] megatiles, int referenceBytes) {
        this.groups = groups;
        this.minitiles = minitiles;
        this.megatiles = megatiles;
        this.referenceBytes = referenceBytes;
        for (int i = 0; i < PALETTE_SIZE; i++) {
            palette[i] = u8(wpe, 4 * i) << 16 | u8(wpe, 4 * i + 1) << 8 | u8(wpe, 4 * i + 2);
        }
    }

    /** Reads tileset 0 to 7. */
    public static TilesetGraphics read(GameFiles files, int number) throws GameFileException {
        byte[] groups = files.require(fileName(number, "cv5"), GROUP_BYTES);
        byte[] wpe = files.require(fileName(number, "wpe"), 4 * PALETTE_SIZE);
        byte[] minitiles = files.require(fileName(number, "vr4"), MINI_BYTES);
        // A Remastered CV5 points beyond the end of the old VX4, so the wide table wins wherever it exists.
        boolean wide = files.find(fileName(number, "vx4ex")) != null;
        int referenceBytes = wide ? Integer.BYTES : Short.BYTES;
        byte[] megatiles = files.require(fileName(number, wide ? "vx4ex" : "vx4"), MINIS_PER_TILE * referenceBytes);
        return new TilesetGraphics(groups, wpe, minitiles, megatiles, referenceBytes);
    }

    /** Reads which tiles exist, without their pixels. */
    static TilesetGraphics readGroups(GameFiles files, int number) throws GameFileException {
        byte[] groups = files.require(fileName(number, "cv5"), GROUP_BYTES);
        return new TilesetGraphics(groups, new byte[4 * PALETTE_SIZE], new byte[0], new byte[0], Short.BYTES);
    }

    private static String fileName(int number, String extension) {
        return "tileset\\" + NAMES.get(number) + "." + extension;
    }

    /** Returns one more than the highest tile id in the tables. */
    public int tileCount() {
        return Math.min(groups.length / GROUP_BYTES * GROUP_TILES, 1 << Short.SIZE);
    }

    /** Returns the colour of a palette index as 0xRRGGBB. */
    public int color(int index) {
        return palette[index];
    }

    /** Tells whether the id stands for something other than megatile 0, which is blank. */
    boolean isDefined(int id) {
        return megatile(id) != 0;
    }

    /** Tells whether the id is defined and all of its pixels are in the files. */
    public boolean canDraw(int id) {
        int megatile = megatile(id);
        for (int i = 0; megatile != 0 && i < MINIS_PER_TILE; i++) {
            if (reference(megatile, i) < 0) {
                return false;
            }
        }
        return megatile != 0;
    }

    /** Returns a number that tiles of one kind of ground share: the terrain type, or the editor's doodad folder. */
    int family(int id) {
        int group = id / GROUP_TILES * GROUP_BYTES;
        int type = u16(groups, group);
        return type == DOODAD_GROUP ? -1 - u16(groups, group + GROUP_FAMILY) : type;
    }

    /** Returns a tile's 32 x 32 pixels. Any part that the files lack is black. */
    public int[] pixels(int id) {
        int[] pixels = new int[TILE * TILE];
        int megatile = megatile(id);
        for (int i = 0; i < MINIS_PER_TILE; i++) {
            int reference = reference(megatile, i);
            if (reference >= 0) {
                drawMinitile(reference, pixels, i / 4 * MINI * TILE + i % 4 * MINI);
            }
        }
        return pixels;
    }

    private void drawMinitile(int reference, int[] pixels, int corner) {
        int from = (reference >>> 1) * MINI_BYTES;
        int mirror = (reference & 1) * (MINI - 1);
        for (int y = 0; y < MINI; y++) {
            for (int x = 0; x < MINI; x++) {
                pixels[corner + y * TILE + x] = palette[minitiles[from + y * MINI + (x ^ mirror)] & 0xFF];
            }
        }
    }

    private int megatile(int id) {
        return id < tileCount()
                ? u16(groups, id / GROUP_TILES * GROUP_BYTES + GROUP_MEGATILES + id % GROUP_TILES * Short.BYTES)
                : 0;
    }

    /** Returns twice the minitile's number, plus one if it is mirrored; or -1 if the files lack it. */
    private int reference(int megatile, int position) {
        int at = (megatile * MINIS_PER_TILE + position) * referenceBytes;
        if (at + referenceBytes > megatiles.length) {
            return -1;
        }
        int reference = referenceBytes == Short.BYTES ? u16(megatiles, at) : i32(megatiles, at);
        return reference >>> 1 < minitiles.length / MINI_BYTES ? reference : -1;
    }

    /** Averages a tile's pixels down to a side that divides 32. Each channel is the truncated mean of its square. */
    public static int[] reduce(int[] pixels, int side) {
        int step = TILE / side;
        int area = step * step;
        int[] reduced = new int[side * side];
        for (int i = 0; i < reduced.length; i++) {
            int corner = (i / side * TILE + i % side) * step;
            int red = 0;
            int green = 0;
            int blue = 0;
            for (int row = corner; row < corner + step * TILE; row += TILE) {
                for (int at = row; at < row + step; at++) {
                    red += pixels[at] >> 16;
                    green += pixels[at] >> 8 & 0xFF;
                    blue += pixels[at] & 0xFF;
                }
            }
            reduced[i] = (red / area) << 16 | (green / area) << 8 | (blue / area);
        }
        return reduced;
    }
}
