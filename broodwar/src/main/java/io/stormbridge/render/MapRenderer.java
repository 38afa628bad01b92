package io.stormbridge.render;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.content.internal.ReplayOrMap;
import io.stormbridge.render.internal.data.GameFileException;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.MapPainter;
import io.stormbridge.render.internal.paint.PlacedObject;
import io.stormbridge.render.internal.picture.PictureCacheKey;
import io.stormbridge.render.internal.picture.PictureFraming;
import io.stormbridge.render.internal.picture.SceneBuilder;
import io.stormbridge.render.internal.request.PictureJob;
import io.stormbridge.replay.Replay;
import java.nio.file.Path;
import java.util.List;

/**
 * Draws maps. Many threads may share one renderer, and should: it keeps the graphics that it has read, and up to 56 MiB
 * of scaled tiles and sprites. For full-size JPEGs it also keeps encoded tiles, in a quarter of the size that is set for
 * the {@link io.stormbridge.replay.MapCache}, which makes 8 MiB by default.
 *
 * <pre>{@code
 * MapRenderer renderer = MapRenderer.using(GameData.open(gameFolder));
 * renderer.render(Replay.read(path), RenderOptions.fit(512)).writeJpeg(out, 90);
 * }</pre>
 */
public final class MapRenderer {
    private final MapPainter painter;

    private MapRenderer(MapPainter painter) {
        this.painter = painter;
    }

    /**
     * Makes a renderer. Its caches start empty, unless RepASM's picture functions had loaded the same folder when the
     * data was opened. It then shares their graphics.
     */
    public static MapRenderer using(GameData data) {
        return new MapRenderer(data.painter());
    }

    /**
     * Draws a map with all that it places.
     *
     * @throws BroodWarException if the map's tileset is missing or damaged, or the picture would pass the limit on pixels
     */
    public Picture render(Chk map, RenderOptions options) throws BroodWarException {
        return render(new SceneBuilder(map, options), options);
    }

    /**
     * Draws a replay's map as the game began: each player's main building in that player's colour, and of the map's own
     * units those that the type of game keeps.
     *
     * @throws BroodWarException as for a map, or if the replay's map or commands are damaged
     */
    public Picture render(Replay replay, RenderOptions options) throws BroodWarException {
        return render(new SceneBuilder(replay, options), options);
    }

    /**
     * Draws a replay, a map or a bare scenario, told apart by content.
     *
     * @throws BroodWarException if the file cannot be read as any of these, or cannot be drawn
     */
    public Picture render(Path file, ReadOptions reading, RenderOptions options) throws BroodWarException {
        return new PictureJob(this, ReplayOrMap.read(file, reading), options).draw();
    }

    private Picture render(SceneBuilder scene, RenderOptions options) throws BroodWarException {
        Chk map = scene.map;
        PictureFraming framing = options.framing(map);
        framing.drawn().check(options.maxPixels());
        framing.picture().check(options.maxPixels());
        try {
            LazyCanvas canvas = painter.sharpTerrain(map, framing.drawn());
            scene.overlays.paintTints(canvas);
            if (!options.layers().isEmpty()) {
                boolean sprites = !options.markers() && hasSprites(canvas);
                List<PlacedObject> objects = scene.objects(sprites);
                if (sprites) {
                    painter.sprites(map, objects, canvas);
                } else {
                    painter.markers(map, objects, canvas);
                }
            }
            scene.overlays.paintFrames(canvas);
            return new Picture(framing.apply(canvas));
        } catch (GameFileException e) {
            throw e.published();
        }
    }

    /**
     * Returns 32 hexadecimal digits that are equal for equal pictures, without drawing. Unlike {@link Chk#mapHash}, the
     * key covers the tileset, the size, the colours and the options. Of the game data it covers only whether that is the
     * built-in one, so keep a cache for each set of graphics.
     */
    public String cacheKey(Chk map, RenderOptions options) {
        return cacheKey(new SceneBuilder(map, options), options);
    }

    /**
     * Does as {@link #cacheKey(Chk, RenderOptions)} for the picture of a replay.
     *
     * @throws BroodWarException if the replay's map or commands are damaged
     */
    public String cacheKey(Replay replay, RenderOptions options) throws BroodWarException {
        return cacheKey(new SceneBuilder(replay, options), options);
    }

    /** A folder of tilesets alone is useful, so missing tables are no error. */
    private boolean hasSprites(LazyCanvas canvas) throws GameFileException {
        try {
            return painter.loadSprites();
        } catch (GameFileException e) {
            if (e.fault() != GameFileException.Fault.MISSING) {
                throw e;
            }
            canvas.warnings.add(e.getMessage() + ", so markers stand in for sprites");
            return false;
        }
    }

    private String cacheKey(SceneBuilder scene, RenderOptions options) {
        return PictureCacheKey.of(scene, options, options.framing(scene.map), painter);
    }
}
