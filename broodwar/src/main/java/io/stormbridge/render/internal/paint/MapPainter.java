package io.stormbridge.render.internal.paint;

import io.stormbridge.chk.Chk;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFiles;
import io.stormbridge.render.internal.data.GameFolder;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.SpriteTables;
import io.stormbridge.render.internal.data.TileColors;
import io.stormbridge.render.internal.data.TilesetGraphics;
import io.stormbridge.terrain.internal.TileFlags;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Paints a map's terrain and objects directly at the requested size, without drawing the full-size map first. Terrain
 * is composed from cached tiles of about the right size, and then resampled. Each object is scaled to a small image,
 * called a stamp, which is cached too. The painter is safe for many threads.
 */
public final class MapPainter {
    /** Objects are placed to a quarter of a pixel, so that rows of them stay even in a small picture. */
    private static final int PHASES = 4;

    /** Terrain that fits in so many pixels is composed twice as finely as it must be, which keeps odd sizes crisp. */
    private static final int CHEAP_PIXELS = 512 * 512;

    private static final long STAMP_BUDGET = 12 << 20;
    private static final int MARKERS = -1;

    /** Names a scaled stamp; {@code tileset} is {@link #MARKERS} for a marker. */
    private record StampKey(int tileset, ObjectLook look, float scale, int phaseX, int phaseY) {
        float shiftX() {
            return (float) phaseX / PHASES;
        }

        float shiftY() {
            return (float) phaseY / PHASES;
        }
    }

    private interface StampMaker {
        SpriteImage make(StampKey key) throws GameFileException;
    }

    private final @Nullable GraphicsCache graphics;
    private final BoundedCache<StampKey, SpriteImage> stamps = new BoundedCache<>(STAMP_BUDGET);

    /** Paints with the game's graphics, or with the built-in colours if {@code folder} is null. */
    public MapPainter(@Nullable GameFolder folder) {
        graphics = folder == null ? null : new GraphicsCache(folder);
    }

    /** Tells whether there is a game folder. */
    public boolean hasGraphics() {
        return graphics != null;
    }

    /** Loads the tables that sprites need. Returns false if there is no game folder. */
    public boolean loadSprites() throws GameFileException {
        if (graphics == null) {
            return false;
        }
        try (GameFiles files = graphics.folder.read()) {
            graphics.tables(files);
            return true;
        }
    }

    /** Tells whether {@link #sharpTerrain} differs from {@link #terrain} at this size. */
    public boolean sharpens(PixelSize size) {
        return graphics == null && CellRows.suits(size);
    }

    /** Does as {@link #terrain}, but gives a large picture in the built-in colours sharp cliffs and shores. */
    public LazyCanvas sharpTerrain(Chk map, PixelSize size) throws GameFileException {
        if (!sharpens(size)) {
            return terrain(map, size);
        }
        TileColors colors = TileColors.builtIn(map.tileset().id());
        PixelSize cells = new PixelSize(map.width() * TileFlags.CELLS, map.height() * TileFlags.CELLS);
        LazyCanvas canvas = new LazyCanvas(size, () -> Resampler.scaled(new CellRows(map, colors), cells, size));
        warnOfEstimates(map.tiles(), colors, id -> true, canvas);
        return canvas;
    }

    /** Paints the terrain on a new canvas, which must be no larger than the map's full size. */
    public LazyCanvas terrain(Chk map, PixelSize size) throws GameFileException {
        int tileset = map.tileset().id();
        if (graphics == null) {
            return minimap(map, TileColors.builtIn(tileset), size);
        }
        try (GameFiles files = graphics.folder.read()) {
            TerrainGraphics ground = graphics.ground(tileset, files);
            TileSheet sheet = graphics.sheet(tileset, tileSide(map, size), files);
            char[] tiles = map.tiles();
            int columns = map.width();
            PixelSize composed = new PixelSize(columns * sheet.side, map.height() * sheet.side);
            LazyCanvas canvas = new LazyCanvas(
                    size,
                    () -> Resampler.scaled(new TileRows(tiles, columns, sheet), composed, size),
                    graphics.encodedTiles);
            int standIns = count(tiles, ground::isStandIn);
            if (standIns > 0) {
                canvas.warnings.add(
                        "the game data lacks Remastered tiles; " + standIns + " are drawn in a flat colour");
                warnOfEstimates(tiles, ground.colors, ground::isStandIn, canvas);
            }
            return canvas;
        }
    }

    private static LazyCanvas minimap(Chk map, TileColors colors, PixelSize size) {
        char[] tiles = map.tiles();
        int columns = map.width();
        Resampler.Rows rows = (y, into, offset) -> {
            for (int x = 0; x < columns; x++) {
                into[offset + x] = colors.color(tiles[y * columns + x]);
            }
        };
        PixelSize composed = new PixelSize(columns, map.height());
        LazyCanvas canvas = new LazyCanvas(size, () -> Resampler.scaled(rows, composed, size));
        warnOfEstimates(tiles, colors, id -> true, canvas);
        return canvas;
    }

    private static void warnOfEstimates(char[] tiles, TileColors colors, IntPredicate flat, LazyCanvas canvas) {
        int estimates = count(tiles, id -> colors.origin(id) == TileColors.Origin.ESTIMATED && flat.test(id));
        if (estimates > 0) {
            canvas.warnings.add("the colour of " + estimates + " Remastered tiles is an estimate");
        }
    }

    private static int count(char[] tiles, IntPredicate chosen) {
        int count = 0;
        for (char id : tiles) {
            count += chosen.test(id) ? 1 : 0;
        }
        return count;
    }

    /** Chooses the size of pre-scaled tiles: the smallest power of two that has as many pixels as the picture. */
    private static int tileSide(Chk map, PixelSize size) {
        int side = 1;
        while (side < TilesetGraphics.TILE
                && (map.width() * side < size.width() || map.height() * side < size.height())) {
            side *= 2;
        }
        boolean exact = map.width() * side == size.width() && map.height() * side == size.height();
        boolean cheap = 4L * side * side * map.width() * map.height() <= CHEAP_PIXELS;
        return !exact && cheap && side < TilesetGraphics.TILE ? 2 * side : side;
    }

    /** Paints the game's own pictures of the objects. Needs {@link #loadSprites} to have returned true. */
    public void sprites(Chk map, List<PlacedObject> objects, LazyCanvas canvas) throws GameFileException {
        GraphicsCache source = graphics;
        if (source == null) {
            throw new IllegalStateException("the built-in colours have no sprites");
        }
        try (GameFiles files = source.folder.read()) {
            SpriteTables tables = source.tables(files);
            List<PlacedObject> sorted =
                    byDepth(objects, look -> look.isUnit() ? tables.elevation(look.id()) : SpriteTables.GROUND, canvas);
            StampMaker maker =
                    key -> source.sprite(key.tileset, key.look, files).scaled(key.scale, key.shiftX(), key.shiftY());
            int skipped = stamp(map, sorted, map.tileset().id(), maker, canvas);
            if (skipped > 0) {
                canvas.warnings.add("the game data has no picture for " + skipped + " of the map's objects");
            }
        }
    }

    /** Paints a symbol for each unit. Doodads have none. */
    public void markers(Chk map, List<PlacedObject> objects, LazyCanvas canvas) throws GameFileException {
        List<PlacedObject> units =
                objects.stream().filter(object -> object.look().isUnit()).toList();
        StampMaker maker =
                key -> ObjectMarker.of(key.look).stamp(key.look.color(), key.scale, key.shiftX(), key.shiftY());
        stamp(map, byDepth(units, look -> ObjectMarker.of(look).elevation(), canvas), MARKERS, maker, canvas);
    }

    /** Sorts by rising elevation, then by rising y, then in the given order; drops what passes the limit. */
    public static List<PlacedObject> byDepth(
            List<PlacedObject> objects, ToIntFunction<ObjectLook> elevation, LazyCanvas canvas) {
        if (objects.size() > ObjectCollector.MAX_DRAWN) {
            canvas.warnings.add("only the first " + ObjectCollector.MAX_DRAWN + " objects are drawn");
        }
        long[] keys = new long[Math.min(objects.size(), ObjectCollector.MAX_DRAWN)];
        for (int i = 0; i < keys.length; i++) {
            PlacedObject object = objects.get(i);
            keys[i] = (long) elevation.applyAsInt(object.look()) << 48 | (long) object.y() << 32 | i;
        }
        Arrays.sort(keys);
        PlacedObject[] sorted = new PlacedObject[keys.length];
        Arrays.setAll(sorted, i -> objects.get((int) keys[i]));
        return Arrays.asList(sorted);
    }

    /** Returns how many of the objects have no picture. */
    private int stamp(Chk map, List<PlacedObject> objects, int tileset, StampMaker maker, LazyCanvas canvas)
            throws GameFileException {
        double across = (double) canvas.width / (map.width() * TilesetGraphics.TILE);
        double down = (double) canvas.height / (map.height() * TilesetGraphics.TILE);
        float scale = (float) (map.width() >= map.height() ? across : down);
        int skipped = 0;
        for (PlacedObject object : objects) {
            Cancellation.check();
            int x = (int) (object.x() * across * PHASES + 0.5);
            int y = (int) (object.y() * down * PHASES + 0.5);
            StampKey key = new StampKey(tileset, object.look(), scale, x % PHASES, y % PHASES);
            SpriteImage stamp = stamps.get(key);
            if (stamp == null) {
                stamp = maker.make(key);
                stamps.put(key, stamp, stamp.bytes());
            }
            canvas.stamp(stamp, x / PHASES, y / PHASES);
            skipped += stamp.pixels.length == 0 ? 1 : 0;
        }
        return skipped;
    }
}
