package io.stormbridge.terrain.internal;

import io.stormbridge.broodwar.internal.LazyValue;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.terrain.Base;
import io.stormbridge.terrain.Natural;
import io.stormbridge.terrain.StartDistance;
import io.stormbridge.terrain.internal.RouteGrid.Ways;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;

/**
 * What follows from the ways that lead out of each start: its natural expansion, and its distance to the other starts.
 * The ways go around minerals and neutral buildings. Only where that leaves no way are they measured again without
 * those obstacles.
 */
public record StartRoutes(List<Natural> naturals, List<StartDistance> distances) {
    /** Players pass a base without gas for a base with gas that is up to this many times as far. */
    private static final int DETOUR_FOR_GAS = 2;

    public StartRoutes {
        naturals = List.copyOf(naturals);
        distances = List.copyOf(distances);
    }

    public static StartRoutes measure(RouteGrid grid, List<StartLocation> starts, List<Base> bases) {
        List<Natural> naturals = new ArrayList<>();
        List<StartDistance> distances = new ArrayList<>();
        for (int i = 0; i < starts.size(); i++) {
            StartLocation start = starts.get(i);
            Ways open = grid.from(start.x(), start.y(), false);
            LazyValue<Ways> cleared = new LazyValue<>(() -> grid.from(start.x(), start.y(), true));
            natural(start, bases, () -> open)
                    .or(() -> natural(start, bases, cleared::get))
                    .ifPresent(naturals::add);
            for (StartLocation other : starts.subList(i + 1, starts.size())) {
                OptionalInt direct = open.pixelsTo(other.x(), other.y());
                OptionalInt pixels = direct.isPresent() ? direct : cleared.get().pixelsTo(other.x(), other.y());
                pixels.ifPresent(length ->
                        distances.add(new StartDistance(start.player(), other.player(), length, direct.isEmpty())));
            }
        }
        return new StartRoutes(naturals, distances);
    }

    /** Tries the bases from the nearest by air outwards, so that the search can end early. */
    private static Optional<Natural> natural(StartLocation start, List<Base> bases, Supplier<Ways> ways) {
        List<Base> expansions = bases.stream()
                .filter(base -> !base.start() && base.minerals() > 0)
                .sorted(Comparator.comparingInt(base -> site(base).pixelsFrom(start.x(), start.y())))
                .toList();
        Natural best = null;
        int least = Integer.MAX_VALUE;
        for (Base base : expansions) {
            int weight = base.geysers() > 0 ? 1 : DETOUR_FOR_GAS;
            OptionalInt pixels =
                    ways.get().pixelsTo(site(base).centreX(), site(base).centreY(), least / weight);
            if (pixels.isPresent() && pixels.getAsInt() * weight < least) {
                least = pixels.getAsInt() * weight;
                best = new Natural(start.player(), base, pixels.getAsInt());
            }
        }
        return Optional.ofNullable(best);
    }

    private static Footprint site(Base base) {
        return Footprint.ofMainBuilding(base.tileX(), base.tileY());
    }
}
