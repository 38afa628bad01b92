package io.stormbridge.render.internal.paint;

import io.stormbridge.render.internal.data.TileColors;
import io.stormbridge.render.internal.data.TilesetGraphics;

/**
 * A tileset's graphics together with its built-in colours. Classic game data lacks the tiles that Remastered added, so
 * each of those tiles is drawn in its built-in colour.
 */
final class TerrainGraphics {
    final int tileset;
    final TilesetGraphics graphics;
    final TileColors colors;
    private final boolean[] standIns;

    TerrainGraphics(int tileset, TilesetGraphics graphics) {
        this.tileset = tileset;
        this.graphics = graphics;
        this.colors = TileColors.builtIn(tileset);
        this.standIns = new boolean[colors.tileCount()];
        for (int id = 0; id < standIns.length; id++) {
            standIns[id] = colors.isRemastered(id) && !graphics.canDraw(id);
        }
    }

    /** Returns the id from which on every tile is blank. */
    int tileCount() {
        return Math.max(graphics.tileCount(), colors.tileCount());
    }

    boolean isStandIn(int id) {
        return id < standIns.length && standIns[id];
    }
}
