package io.stormbridge.terrain.internal;

import static io.stormbridge.chk.Chk.TILE_PIXELS;
import static io.stormbridge.terrain.internal.Footprint.MAIN_HEIGHT;
import static io.stormbridge.terrain.internal.Footprint.MAIN_WIDTH;

import io.stormbridge.chk.StartLocation;
import io.stormbridge.internal.Cancellation;
import io.stormbridge.terrain.Base;
import io.stormbridge.terrain.internal.StandingObjects.Kind;
import io.stormbridge.terrain.internal.StandingObjects.Obstacle;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Finds the sites where players put their main buildings. A player's start is such a site, and takes the resources around
 * it. Each remaining resource has a {@link ResourcePull} on the tiles near it. The free site with the strongest pull
 * becomes a base and takes its resources, and that is repeated until no site is pulled.
 */
public final class BaseFinder {
    /** The game allows no main building within this many tiles of a resource. */
    private static final int RESOURCE_MARGIN = 3;

    /** A resource belongs to a base if its centre is closer than this many pixels to the main building. */
    private static final int MINING_RANGE = 10 * TILE_PIXELS;

    /** Without a geyser, fewer mineral fields or fewer minerals than these do not repay a main building. */
    private static final int LEAST_FIELDS = 3;

    private static final int LEAST_MINERALS = 1000;

    /** A site, as the index of its top left tile, with the pull that it had when it was queued. */
    private record Candidate(int pull, int corner) implements Comparable<Candidate> {
        @Override
        public int compareTo(Candidate other) {
            return pull != other.pull ? Integer.compare(other.pull, pull) : Integer.compare(corner, other.corner);
        }
    }

    private final TerrainGrids grids;
    private final int[] pull;
    private final boolean[] taken;
    private final List<ResourcePull> unclaimed = new ArrayList<>();

    private BaseFinder(TerrainGrids grids) {
        this.grids = grids;
        this.pull = new int[grids.width * grids.height];
        this.taken = new boolean[pull.length];
    }

    /**
     * What was found.
     *
     * @param starts those of the players, without those of observers
     * @param bases the starts' bases in the order of the players, and then the other bases from the top down
     */
    public record Sites(List<StartLocation> starts, List<Base> bases) {}

    public static Sites find(TerrainGrids grids, StandingObjects objects) {
        BaseFinder finder = new BaseFinder(grids);
        objects.obstacles.forEach(finder::place);
        List<StartLocation> starts = ObserverStarts.removeFrom(
                objects.starts, grids, site -> finder.servedBy(site).size());
        List<Base> bases = new ArrayList<>(finder.startBases(starts));
        bases.addAll(finder.expansions());
        return new Sites(starts, List.copyOf(bases));
    }

    /** A mineral field that is not worth mining is cleared by a worker, so a base may lie under it. */
    private void place(Obstacle obstacle) {
        Cancellation.check();
        if (obstacle.kind() == Kind.STRUCTURE) {
            take(obstacle.tiles());
        } else if (obstacle.isWorthMining() || obstacle.kind() == Kind.GEYSER) {
            take(obstacle.tiles().grown(RESOURCE_MARGIN));
        }
        if (obstacle.isWorthMining()) {
            unclaimed.add(new ResourcePull(obstacle, grids));
        }
    }

    /** Players who start on the same tiles share a base. A resource between two starts goes to the nearer. */
    private List<Base> startBases(List<StartLocation> starts) {
        List<Footprint> sites = starts.stream()
                .map(start -> StandingObjects.mainBuilding(start, grids))
                .distinct()
                .toList();
        List<Base> bases = new ArrayList<>();
        for (Footprint site : sites) {
            List<ResourcePull> resources = servedBy(site);
            resources.removeIf(resource -> sites.stream()
                    .anyMatch(
                            rival -> distance(resource, rival) < distance(resource, site) && resource.reaches(rival)));
            bases.add(found(site, resources, true));
        }
        return bases;
    }

    /** A site's pull only ever falls, so a site whose pull has changed since it was queued is just queued again. */
    private List<Base> expansions() {
        unclaimed.forEach(resource -> addPull(resource, 1));
        PriorityQueue<Candidate> queue = new PriorityQueue<>(candidates());
        List<Base> bases = new ArrayList<>();
        while (!queue.isEmpty() && !unclaimed.isEmpty()) {
            Cancellation.check();
            Candidate best = queue.remove();
            int left = best.corner % grids.width;
            int top = best.corner / grids.width;
            int current = pullOnSite(left, top);
            if (current == best.pull) {
                Footprint site = Footprint.ofMainBuilding(left, top);
                List<ResourcePull> resources = servedBy(site);
                resources.forEach(resource -> addPull(resource, -1));
                if (repaysBuilding(resources)) {
                    bases.add(found(site, resources, false));
                } else {
                    unclaimed.removeAll(resources);
                }
            } else if (current > 0) {
                queue.add(new Candidate(current, best.corner));
            }
        }
        bases.sort(Comparator.comparingInt(Base::tileY).thenComparingInt(Base::tileX));
        return bases;
    }

    private List<Candidate> candidates() {
        List<Candidate> candidates = new ArrayList<>();
        for (int top = 0; top + MAIN_HEIGHT <= grids.height; top++) {
            for (int left = 0; left + MAIN_WIDTH <= grids.width; left++) {
                int sum = pullOnSite(left, top);
                if (sum > 0) {
                    candidates.add(new Candidate(sum, top * grids.width + left));
                }
            }
        }
        return candidates;
    }

    /** Returns the sum of the pulls on a site's tiles, or 0 if no main building can stand there. */
    private int pullOnSite(int left, int top) {
        int sum = 0;
        for (int y = top; y < top + MAIN_HEIGHT; y++) {
            for (int x = left; x < left + MAIN_WIDTH; x++) {
                if (taken[y * grids.width + x] || !grids.isBuildable(x, y)) {
                    return 0;
                }
                sum += pull[y * grids.width + x];
            }
        }
        return sum;
    }

    private List<ResourcePull> servedBy(Footprint site) {
        List<ResourcePull> resources = new ArrayList<>();
        for (ResourcePull resource : unclaimed) {
            if (distance(resource, site) < MINING_RANGE && resource.reaches(site)) {
                resources.add(resource);
            }
        }
        return resources;
    }

    private static int distance(ResourcePull resource, Footprint site) {
        Footprint tiles = resource.resource.tiles();
        return site.pixelsFrom(tiles.centreX(), tiles.centreY());
    }

    private static boolean repaysBuilding(List<ResourcePull> resources) {
        return count(Kind.GEYSER, resources) > 0
                || (resources.size() >= LEAST_FIELDS
                        && resources.stream()
                                        .mapToLong(each -> each.resource.amount())
                                        .sum()
                                >= LEAST_MINERALS);
    }

    private Base found(Footprint site, List<ResourcePull> resources, boolean start) {
        unclaimed.removeAll(resources);
        take(site);
        return new Base(site.left(), site.top(), count(Kind.MINERALS, resources), count(Kind.GEYSER, resources), start);
    }

    private static int count(Kind kind, List<ResourcePull> resources) {
        return (int)
                resources.stream().filter(each -> each.resource.kind() == kind).count();
    }

    private void addPull(ResourcePull resource, int sign) {
        Cancellation.check();
        Footprint window = resource.window;
        for (int y = window.top(); y < window.bottom(); y++) {
            for (int x = window.left(); x < window.right(); x++) {
                pull[y * grids.width + x] += sign * resource.on(x, y);
            }
        }
    }

    private void take(Footprint tiles) {
        Footprint part = tiles.clipped(grids.width, grids.height);
        for (int y = part.top(); y < part.bottom(); y++) {
            for (int x = part.left(); x < part.right(); x++) {
                taken[y * grids.width + x] = true;
            }
        }
    }
}
