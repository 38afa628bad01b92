package io.stormbridge.cli;

import static io.stormbridge.terrain.Terrain.CELLS_PER_TILE;

import io.stormbridge.chk.Chk;
import io.stormbridge.terrain.Base;
import io.stormbridge.terrain.StartDistance;
import io.stormbridge.terrain.Terrain;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Stream;

/** Words a map's terrain for {@code map --terrain}. People count players from 1, as the game's editor does. */
final class TerrainText {
    private final Chk map;
    private final Terrain terrain;

    TerrainText(Chk map) {
        this.map = map;
        this.terrain = Terrain.of(map);
    }

    String ground() {
        int unknown = terrain.unknownTiles();
        return percent(CELLS_PER_TILE, terrain::isWalkable) + "% walkable, " + percent(1, terrain::isBuildable)
                + "% buildable" + (unknown == 0 ? "" : "; unknown tiles, which count as neither: " + unknown);
    }

    Stream<String> bases() {
        return lines(
                terrain.bases(), "none", base -> site(base) + ": " + resources(base) + (base.start() ? ", start" : ""));
    }

    Stream<String> naturals() {
        return lines(
                terrain.naturals(),
                "none",
                each -> "player " + (each.player() + 1) + ": " + site(each.base()) + ", " + each.pixels() + " px away");
    }

    Stream<String> distances() {
        return lines(terrain.startDistances(), "no two starts are joined by ground", TerrainText::distance);
    }

    private static String distance(StartDistance way) {
        return "players " + (way.fromPlayer() + 1) + " and " + (way.toPlayer() + 1) + ": " + way.pixels() + " px"
                + (way.blocked() ? ", once the way is cleared" : "");
    }

    private static String site(Base base) {
        return "tile " + base.tileX() + ", " + base.tileY();
    }

    private static String resources(Base base) {
        return base.minerals()
                + (base.minerals() == 1 ? " mineral field, " : " mineral fields, ")
                + base.geysers()
                + (base.geysers() == 1 ? " geyser" : " geysers");
    }

    private static <T> Stream<String> lines(List<T> items, String ifEmpty, Function<T, String> wording) {
        return items.isEmpty() ? Stream.of(ifEmpty) : items.stream().map(wording);
    }

    private long percent(int placesPerTile, BiPredicate<Integer, Integer> counts) {
        int columns = map.width() * placesPerTile;
        int rows = map.height() * placesPerTile;
        int count = 0;
        for (int y = 0; y < rows; y++) {
            for (int x = 0; x < columns; x++) {
                count += counts.test(x, y) ? 1 : 0;
            }
        }
        return Math.round(100.0 * count / (columns * rows));
    }
}
