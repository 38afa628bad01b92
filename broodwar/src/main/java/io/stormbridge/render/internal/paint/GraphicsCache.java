package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFiles;
import io.stormbridge.render.internal.data.GameFolder;
import io.stormbridge.render.internal.data.ObjectLook;
import io.stormbridge.render.internal.data.RestingImages;
import io.stormbridge.render.internal.data.SpriteTables;
import io.stormbridge.render.internal.data.TilesetGraphics;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * Caches the tilesets, scaled tiles and sprites that have been read from one game folder. Two threads may load the same
 * item at once, which is harmless because they get equal results.
 */
final class GraphicsCache {
    private static final long TILE_BUDGET = 32 << 20;
    private static final long SPRITE_BUDGET = 12 << 20;

    private record SheetKey(int tileset, int side) {}

    private record SpriteKey(int tileset, ObjectLook look) {}

    final GameFolder folder;
    final EncodedTileCache encodedTiles = new EncodedTileCache();
    private final AtomicReferenceArray<TerrainGraphics> grounds = new AtomicReferenceArray<>(TilesetGraphics.COUNT);
    private final BoundedCache<SheetKey, TileSheet> sheets = new BoundedCache<>(TILE_BUDGET);
    private final BoundedCache<SpriteKey, SpriteImage> sprites = new BoundedCache<>(SPRITE_BUDGET);
    private volatile @Nullable SpriteTables tables;

    GraphicsCache(GameFolder folder) {
        this.folder = folder;
    }

    SpriteTables tables(GameFiles files) throws GameFileException {
        SpriteTables known = tables;
        if (known == null) {
            known = new SpriteTables(files);
            tables = known;
        }
        return known;
    }

    TerrainGraphics ground(int tileset, GameFiles files) throws GameFileException {
        TerrainGraphics ground = grounds.get(tileset);
        if (ground == null) {
            ground = new TerrainGraphics(tileset, TilesetGraphics.read(files, tileset));
            grounds.set(tileset, ground);
        }
        return ground;
    }

    TileSheet sheet(int tileset, int side, GameFiles files) throws GameFileException {
        SheetKey key = new SheetKey(tileset, side);
        TileSheet sheet = sheets.get(key);
        if (sheet == null) {
            sheet = new TileSheet(ground(tileset, files), side, sheets::charge);
            sheets.put(key, sheet, sheet.emptyBytes());
        }
        return sheet;
    }

    /** Returns an object at full size, or {@link SpriteImage#EMPTY} if the game data has no picture of it. */
    SpriteImage sprite(int tileset, ObjectLook look, GameFiles files) throws GameFileException {
        SpriteKey key = new SpriteKey(tileset, look);
        SpriteImage sprite = sprites.get(key);
        if (sprite == null) {
            SpriteTables known = tables(files);
            int[] palette = known.teamColors().palette(ground(tileset, files).graphics, look.color());
            sprite = SpriteFlattener.flatten(RestingImages.of(look, tileset, known, files), palette);
            sprites.put(key, sprite, sprite.bytes());
        }
        return sprite;
    }
}
