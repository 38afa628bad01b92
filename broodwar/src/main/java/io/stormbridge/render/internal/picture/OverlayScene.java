package io.stormbridge.render.internal.picture;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.render.Overlay;
import io.stormbridge.render.internal.paint.GroundTint;
import io.stormbridge.render.internal.paint.LazyCanvas;
import io.stormbridge.render.internal.paint.TileFrame;
import io.stormbridge.replay.Replay;
import io.stormbridge.terrain.Base;
import io.stormbridge.terrain.Terrain;
import io.stormbridge.terrain.internal.Footprint;
import io.stormbridge.terrain.internal.OrderedBuilding;
import io.stormbridge.terrain.internal.TerrainGrids;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Decides what a picture's overlays show. Tints go under the map's objects, and frames go over them. */
public final class OverlayScene {
    private static final int START_COLOR = 0xFFFFFF;
    private static final int NATURAL_COLOR = 0xFFE030;
    private static final int BASE_COLOR = 0x40F0FF;

    final Set<Overlay> overlays;
    private final Chk map;
    private final List<TileFrame> buildings = new ArrayList<>();

    OverlayScene(Chk map, Set<Overlay> overlays) {
        this.map = map;
        this.overlays = overlays;
    }

    /** Adds the buildings of a replay, if they are wanted, with the colour that the function gives for each slot. */
    void addBuildings(Replay replay, IntUnaryOperator colorOfSlot) throws BroodWarException {
        if (overlays.contains(Overlay.BUILDINGS)) {
            for (OrderedBuilding building : OrderedBuilding.allOf(replay)) {
                buildings.add(new TileFrame(building.tiles(), colorOfSlot.applyAsInt(building.slot()), true));
            }
        }
    }

    /** Lists the rectangles in the order of painting. */
    List<TileFrame> frames() {
        List<TileFrame> frames = new ArrayList<>(buildings);
        if (overlays.contains(Overlay.BASES)) {
            Terrain terrain = Terrain.of(map);
            for (Base base : terrain.bases()) {
                boolean natural =
                        terrain.naturals().stream().anyMatch(each -> each.base().equals(base));
                int color = base.start() ? START_COLOR : natural ? NATURAL_COLOR : BASE_COLOR;
                frames.add(new TileFrame(Footprint.ofMainBuilding(base.tileX(), base.tileY()), color, false));
            }
        }
        return frames;
    }

    public void paintTints(LazyCanvas canvas) {
        if (GroundTint.isAmong(overlays)) {
            TerrainGrids grids = new TerrainGrids(map);
            GroundTint.paint(grids, overlays, canvas);
            if (grids.unknownTiles() > 0) {
                canvas.warnings.add(
                        grids.unknownTiles() + " tiles are unknown, and are shown as unwalkable low ground");
            }
        }
    }

    public void paintFrames(LazyCanvas canvas) {
        frames().forEach(frame -> frame.paint(map, canvas));
    }
}
