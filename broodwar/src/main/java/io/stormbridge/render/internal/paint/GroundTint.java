package io.stormbridge.render.internal.paint;

import static io.stormbridge.terrain.internal.TileFlags.CELLS;

import io.stormbridge.render.Overlay;
import io.stormbridge.render.internal.data.TeamColors;
import io.stormbridge.terrain.internal.TerrainGrids;
import java.util.Arrays;
import java.util.Set;

/**
 * Paints the overlays for walkability, buildability and height, as one translucent sheet over the whole canvas. Each
 * pixel takes the tint of the cell under its centre.
 */
public final class GroundTint {
    // A tint has its opacity in the top byte.
    private static final int UNWALKABLE = 0x99E01818;
    private static final int BUILDABLE = 0x6620E040;
    private static final int BLOCKS_SIGHT = 0x80000000;
    private static final int[] LEVELS = {0x882060FF, 0x88FFD020, 0xA0FFFFFF};

    private final TerrainGrids grids;

    /** The premultiplied tint for each combination of a cell's traits; see {@link #traits}. */
    private final int[] tints = new int[traits(2 * LEVELS.length, false, false)];

    private final int[] cellColumns;
    private final int[] cellRows;

    private GroundTint(TerrainGrids grids, Set<Overlay> overlays, LazyCanvas canvas) {
        this.grids = grids;
        this.cellColumns = cellsUnder(canvas.width, grids.width * CELLS);
        this.cellRows = cellsUnder(canvas.height, grids.height * CELLS);
        Arrays.setAll(tints, traits -> tint(overlays, traits >> 2, (traits & 2) != 0, (traits & 1) != 0));
    }

    /** Tells whether any of these overlays tints the ground. */
    public static boolean isAmong(Set<Overlay> overlays) {
        return overlays.contains(Overlay.WALKABLE)
                || overlays.contains(Overlay.BUILDABLE)
                || overlays.contains(Overlay.HEIGHT);
    }

    /** Tints a canvas that shows the whole map. */
    public static void paint(TerrainGrids grids, Set<Overlay> overlays, LazyCanvas canvas) {
        GroundTint tint = new GroundTint(grids, overlays, canvas);
        canvas.lay(new CanvasItem(0, 0, canvas.width, canvas.height, SpriteImage.newSerial(), tint::paintAt));
    }

    private static int traits(int height, boolean buildable, boolean walkable) {
        return height << 2 | (buildable ? 2 : 0) | (walkable ? 1 : 0);
    }

    private static int tint(Set<Overlay> overlays, int height, boolean buildable, boolean walkable) {
        int tint = 0;
        if (overlays.contains(Overlay.HEIGHT)) {
            tint = over(LEVELS[height / 2], tint);
            tint = height % 2 == 1 ? over(BLOCKS_SIGHT, tint) : tint;
        }
        tint = overlays.contains(Overlay.BUILDABLE) && buildable ? over(BUILDABLE, tint) : tint;
        return overlays.contains(Overlay.WALKABLE) && !walkable ? over(UNWALKABLE, tint) : tint;
    }

    private static int over(int tint, int below) {
        int alpha = tint >>> 24;
        return SpriteImage.over(alpha << 24 | TeamColors.dimmed(tint & 0xFFFFFF, alpha), below);
    }

    private static int[] cellsUnder(int pixels, int cells) {
        int[] under = new int[pixels];
        Arrays.setAll(under, pixel -> (int) ((2L * pixel + 1) * cells / (2L * pixels)));
        return under;
    }

    private void paintAt(int[] target, int columns, int rows, int left, int top) {
        int endX = Math.min(columns, left + cellColumns.length);
        int endY = Math.min(rows, top + cellRows.length);
        for (int y = Math.max(top, 0); y < endY; y++) {
            int cellY = cellRows[y - top];
            for (int x = Math.max(left, 0); x < endX; x++) {
                int cellX = cellColumns[x - left];
                int traits = traits(
                        grids.groundHeight(cellX / CELLS, cellY / CELLS),
                        grids.isBuildable(cellX / CELLS, cellY / CELLS),
                        grids.isWalkable(cellX, cellY));
                target[y * columns + x] = SpriteImage.over(tints[traits], target[y * columns + x]) & 0xFFFFFF;
            }
        }
    }
}
