package io.stormbridge.render.internal.data;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.internal.LittleEndian.u8;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import org.jspecify.annotations.Nullable;

/**
 * The game's tables that lead from a unit type to its graphics file. A unit names a flingy (the game's word for a
 * moving object), the flingy names a sprite, the sprite names an image, and the image names a GRP file.
 *
 * <p>Each table is a DAT file, which holds one whole array for each field. The original game's tables are shorter than
 * the expansion's, so the numbers of rows are computed from the files' sizes.
 */
public final class SpriteTables {
    /** The elevation of ground units and doodads. */
    public static final int GROUND = 4;

    static final int NONE = -1;

    private static final int UNITS = 228;
    private static final int UNIT_TURRET = 228;
    private static final int UNIT_FACING = 2244;
    private static final int UNIT_ELEVATION = 4068;
    private static final int FLINGY_BYTES = 15;
    private static final int DOODAD_SPRITES = 130;
    private static final int DOODAD_SPRITE_BYTES = 4;
    private static final int SPRITE_BYTES = 7;
    private static final int IMAGE_BYTES = 38;

    // Where the arrays of images.dat start, in multiples of the number of images.
    private static final int IMAGE_HAS_FACINGS = 4;
    private static final int IMAGE_DRAW_MODE = 8;
    private static final int IMAGE_REMAP = 9;
    private static final int IMAGE_SCRIPT = 10;
    private static final int IMAGE_TURRET_OFFSETS = 26;

    private static final int MAX_NAME = 260;

    /** One row of images.dat. */
    record Image(
            @Nullable String grp,
            boolean hasFacings,
            int drawMode,
            int remap,
            int script,
            @Nullable String mount) {}

    private final byte[] units;
    private final byte[] images;
    private final byte[] flingies;
    private final byte[] sprites;
    private final IscriptInterpreter scripts;
    private final byte[] names;
    private final TeamColors teamColors;

    /** Reads the files in the order in which RepASM reports them missing. */
    public SpriteTables(GameFiles files) throws GameFileException {
        units = files.require("arr\\units.dat", UNIT_ELEVATION + UNITS);
        images = files.require("arr\\images.dat", IMAGE_BYTES);
        flingies = files.require("arr\\flingy.dat", FLINGY_BYTES);
        sprites = files.require("arr\\sprites.dat", DOODAD_SPRITES * DOODAD_SPRITE_BYTES);
        scripts = new IscriptInterpreter(files.require("scripts\\iscript.bin", Short.BYTES));
        names = files.require("arr\\images.tbl", Short.BYTES);
        teamColors = new TeamColors(files.optional("game\\tunit.pcx"));
    }

    public TeamColors teamColors() {
        return teamColors;
    }

    /** Returns how high a unit is drawn, from 0 to 255. */
    public int elevation(int unit) {
        return unit < UNITS ? u8(units, UNIT_ELEVATION + unit) : GROUND;
    }

    int facing(int unit) {
        return unit < UNITS ? u8(units, UNIT_FACING + unit) : 0;
    }

    int turret(int unit) {
        int turret = unit < UNITS ? u16(units, UNIT_TURRET + 2 * unit) : UNITS;
        return turret < UNITS ? turret : NONE;
    }

    int imageOfUnit(int unit) {
        boolean known = unit < UNITS && u8(units, unit) < flingies.length / FLINGY_BYTES;
        return known ? imageOfSprite(u16(flingies, 2 * u8(units, unit))) : NONE;
    }

    int imageOfSprite(int sprite) {
        int count = DOODAD_SPRITES + (sprites.length - DOODAD_SPRITES * DOODAD_SPRITE_BYTES) / SPRITE_BYTES;
        return sprite < count ? u16(sprites, 2 * sprite) : NONE;
    }

    @Nullable
    Image image(int number) {
        int count = images.length / IMAGE_BYTES;
        if (number < 0 || number >= count) {
            return null;
        }
        return new Image(
                fileName(i32(images, 4 * number)),
                images[IMAGE_HAS_FACINGS * count + number] != 0,
                u8(images, IMAGE_DRAW_MODE * count + number),
                u8(images, IMAGE_REMAP * count + number),
                i32(images, IMAGE_SCRIPT * count + 4 * number),
                fileName(i32(images, IMAGE_TURRET_OFFSETS * count + 4 * number)));
    }

    IscriptInterpreter scripts() {
        return scripts;
    }

    private @Nullable String fileName(int number) {
        if (number < 1 || number > u16(names, 0) || 2 * number + 2 > names.length) {
            return null;
        }
        int start = u16(names, 2 * number);
        int end = start;
        while (end < names.length && end - start < MAX_NAME && names[end] != 0) {
            end++;
        }
        return end == start ? null : "unit\\" + new String(names, start, end - start, ISO_8859_1);
    }
}
