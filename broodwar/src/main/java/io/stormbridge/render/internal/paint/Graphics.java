package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.Figure;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.data.GameFiles;
import io.stormbridge.render.internal.data.GameFolder;
import io.stormbridge.render.internal.data.Look;
import io.stormbridge.render.internal.data.SpriteTables;
import io.stormbridge.render.internal.data.TileColors;
import io.stormbridge.render.internal.data.Tileset;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/** What has been read from one game folder. Threads may race to load a thing; they get equal results. */
final class Graphics {
    private static final long TILE_BUDGET = 40 << 20;
    private static final long SPRITE_BUDGET = 12 << 20;

    private record SheetKey(int tileset, int side) {}

    private record SpriteKey(int tileset, Look look) {}

    final GameFolder folder;
    private final AtomicReferenceArray<Ground> grounds = new AtomicReferenceArray<>(Tileset.COUNT);
    private final BoundedCache<SheetKey, TileSheet> sheets = new BoundedCache<>(TILE_BUDGET);
    private final BoundedCache<SpriteKey, Stamp> sprites = new BoundedCache<>(SPRITE_BUDGET);
    private volatile @Nullable SpriteTables tables;

    Graphics(GameFolder folder) {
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

    Ground ground(int tileset, GameFiles files) throws GameFileException {
        Ground ground = grounds.get(tileset);
        if (ground == null) {
            ground = new Ground(Tileset.read(files, tileset), TileColors.builtIn(tileset));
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

    /** Returns an object at full size, or {@link Stamp#EMPTY} if the game data has no picture of it. */
    Stamp sprite(int tileset, Look look, GameFiles files) throws GameFileException {
        SpriteKey key = new SpriteKey(tileset, look);
        Stamp sprite = sprites.get(key);
        if (sprite == null) {
            SpriteTables known = tables(files);
            int[] palette = known.teamColors().palette(ground(tileset, files).graphics, look.color());
            sprite = Sprites.flatten(Figure.of(look, tileset, known, files), palette);
            sprites.put(key, sprite, sprite.bytes());
        }
        return sprite;
    }
}
