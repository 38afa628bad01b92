package io.stormbridge.terrain.internal;

import io.stormbridge.chk.StartLocation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Tells the players' starts from those that a map has only so that observers can join. A map does not say which are
 * which. Its author puts an observer's start on bare ground, or close to other observers' starts, or close behind a
 * player's start, and gives it a later slot than the players have.
 */
final class ObserverStarts {
    /** If no start has this many resources, the map is not played with workers, and every start counts. */
    private static final int LEAST_RESOURCES = 3;

    /** Two starts are crowded if fewer tiles than this lie between their main buildings. */
    private static final int CROWDED_TILES = 3;

    /** The starts of the players are allowed to differ by this many resources. */
    private static final int UNEVENNESS = 1;

    private ObserverStarts() {}

    /**
     * Returns the starts that remain.
     *
     * @param resourcesAt counts the mineral fields and geysers that a site would serve
     */
    static List<StartLocation> removeFrom(
            List<StartLocation> starts, TerrainGrids grids, ToIntFunction<Footprint> resourcesAt) {
        int most = starts.stream()
                .mapToInt(start -> resourcesAt.applyAsInt(StandingObjects.mainBuilding(start, grids)))
                .max()
                .orElse(0);
        if (most < LEAST_RESOURCES) {
            return starts;
        }
        List<StartLocation> players = new ArrayList<>();
        for (StartLocation start : starts) {
            int resources = resourcesAt.applyAsInt(StandingObjects.mainBuilding(start, grids));
            boolean poorAndCrowded = resources < most - UNEVENNESS && isCrowded(start, starts, grids);
            if (resources > 0 && !poorAndCrowded && !isCrowded(start, players, grids)) {
                players.add(start);
            }
        }
        return players;
    }

    private static boolean isCrowded(StartLocation start, List<StartLocation> others, TerrainGrids grids) {
        Footprint around = StandingObjects.mainBuilding(start, grids).grown(CROWDED_TILES);
        return others.stream()
                .anyMatch(other -> !other.equals(start) && around.overlaps(StandingObjects.mainBuilding(other, grids)));
    }
}
