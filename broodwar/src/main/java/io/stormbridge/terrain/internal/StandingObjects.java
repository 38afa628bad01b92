package io.stormbridge.terrain.internal;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.chk.Unit;
import io.stormbridge.chk.UnitType;
import io.stormbridge.internal.Cancellation;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The things that stand on a map when a melee game begins: resources, neutral buildings and the players' starts. A
 * melee game drops the units that the map gives to players, so they are not here.
 */
public final class StandingObjects {
    /** The most units that any version of the game holds. It also bounds the work that a hostile map can cause. */
    static final int MAX_OBSTACLES = 3400;

    private static final int PLAYABLE = 8;
    private static final int HAS_AMOUNT = 0x10;
    private static final int DEFAULT_MINERALS = 1500;
    private static final int DEFAULT_GAS = 5000;

    /** Mineral fields with less than this are placed to block a way or a site, and not to be mined. */
    private static final int LEAST_MINERALS = 40;

    private static final int LEAST_GAS = 300;

    /** What an obstacle is. */
    enum Kind {
        MINERALS,
        GEYSER,
        /** A neutral building or an egg. */
        STRUCTURE
    }

    /** Something that units must walk around. The amount is what a resource holds. */
    record Obstacle(Kind kind, Footprint tiles, long amount) {
        boolean isWorthMining() {
            return kind != Kind.STRUCTURE && amount >= (kind == Kind.GEYSER ? LEAST_GAS : LEAST_MINERALS);
        }
    }

    final List<Obstacle> obstacles = new ArrayList<>();

    /** The start of each playable slot that has one on the map, in the order of the slots. */
    final List<StartLocation> starts;

    public StandingObjects(Chk map) {
        Map<Integer, StartLocation> lastStarts = new TreeMap<>();
        for (Unit unit : map.units()) {
            Cancellation.check();
            if (!unit.isStartLocation()) {
                add(map, unit);
            } else if (unit.owner() < PLAYABLE) {
                lastStarts.put(unit.owner(), new StartLocation(unit.owner(), unit.x(), unit.y()));
            }
        }
        for (Sprite sprite : map.sprites()) {
            Cancellation.check();
            if (sprite.isUnit()) {
                add(map, Unit.of(new UnitType(sprite.typeId()), sprite.owner(), sprite.x(), sprite.y()));
            }
        }
        starts = lastStarts.values().stream()
                .filter(start -> map.contains(start.x(), start.y()))
                .toList();
    }

    private void add(Chk map, Unit unit) {
        Footprint size = Footprint.ofType(unit.typeId());
        if (size == null || obstacles.size() == MAX_OBSTACLES || !map.contains(unit.x(), unit.y())) {
            return;
        }
        Kind kind = unit.isMineralField() ? Kind.MINERALS : unit.isGeyser() ? Kind.GEYSER : Kind.STRUCTURE;
        if (kind != Kind.STRUCTURE || unit.owner() >= PLAYABLE) {
            long usual = kind == Kind.GEYSER ? DEFAULT_GAS : DEFAULT_MINERALS;
            long amount = (unit.validFields() & HAS_AMOUNT) != 0 ? unit.resources() : usual;
            obstacles.add(new Obstacle(kind, size.centredOn(unit.x(), unit.y()), amount));
        }
    }

    /** Returns the tiles of the main building that a player starts with, moved onto the map if they would leave it. */
    static Footprint mainBuilding(StartLocation start, TerrainGrids grids) {
        Footprint tiles = Footprint.ofMainBuilding(0, 0).centredOn(start.x(), start.y());
        return tiles.at(
                Math.max(Math.min(tiles.left(), grids.width - tiles.width()), 0),
                Math.max(Math.min(tiles.top(), grids.height - tiles.height()), 0));
    }
}
