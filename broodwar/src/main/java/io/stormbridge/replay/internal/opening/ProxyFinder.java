package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.Chk;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.chk.StartLocation;
import io.stormbridge.replay.Analysis;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.PlayerAnalysis;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.decode.PartReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Finds the proxies among a player's buildings: those that stand far from home so that their units arrive early.
 * Distances are straight lines in tiles, between a building and a start location.
 */
final class ProxyFinder {
    /** Within this distance, a building is in the main base. */
    private static final int MAIN_BASE_TILES = 20;
    /** Beyond this distance, a building is past the natural expansion and the wall in front of it. */
    private static final int HOME_TILES = 55;

    private final Replay replay;
    private final Optional<Chk> map;
    private @Nullable Analysis analysis;

    ProxyFinder(Replay replay) throws BroodWarException {
        this.replay = replay;
        this.map = PartReader.ifSound(replay, replay::map);
    }

    /** Returns the jobs that are proxies. There are none if the player's start location is unknown. */
    List<ProductionJob> among(List<ProductionJob> jobs, Player player) throws BroodWarException {
        List<ProductionJob> proxies = new ArrayList<>();
        Optional<StartLocation> home = startOf(player);
        for (ProductionJob job : jobs) {
            if (home.isPresent() && canBeProxy(job) && isProxy(job, player, distance(job, home.get()))) {
                proxies.add(job);
            }
        }
        return proxies;
    }

    /** Returns the jobs that may or may not be proxies, because the player's start location is unknown. */
    List<ProductionJob> undecidedAmong(List<ProductionJob> jobs, Player player) {
        return startOf(player).isPresent()
                ? List.of()
                : jobs.stream().filter(ProxyFinder::canBeProxy).toList();
    }

    private static boolean canBeProxy(ProductionJob job) {
        ProductRole role = job.product.role();
        boolean hatchery = role == ProductRole.BASE && job.product.race() == Race.ZERG;
        return job.order.isPlaced() && (role == ProductRole.PRODUCER || role == ProductRole.CANNON || hatchery);
    }

    private boolean isProxy(ProductionJob job, Player player, double fromHome) throws BroodWarException {
        if (fromHome <= MAIN_BASE_TILES) {
            return false;
        }
        double fromFriend = fromHome;
        double fromOpponent = Double.POSITIVE_INFINITY;
        for (Player other : replay.players()) {
            Optional<StartLocation> start = startOf(other);
            double distance = start.isPresent() ? distance(job, start.get()) : Double.POSITIVE_INFINITY;
            if (other.slot() == player.slot() || distance >= Math.min(fromHome, HOME_TILES)) {
                continue;
            }
            if (isOpponent(other, player)) {
                fromOpponent = Math.min(fromOpponent, distance);
            } else if (!teams().player(other).observer()) {
                fromFriend = Math.min(fromFriend, distance);
            }
        }
        // A distant Hatchery or cannon is usually an expansion or its defence, so it counts only in an opponent's area.
        boolean atOpponent = fromOpponent < fromFriend / 2;
        return atOpponent || (job.product.role() == ProductRole.PRODUCER && fromFriend > HOME_TILES);
    }

    private boolean isOpponent(Player other, Player player) throws BroodWarException {
        if (replay.players().size() == 2) {
            return true;
        }
        PlayerAnalysis theirs = teams().player(other);
        return !theirs.observer() && theirs.team() != teams().player(player).team();
    }

    /** Finding the teams takes a pass over all commands, so it waits until a building stands near someone else. */
    private Analysis teams() throws BroodWarException {
        if (analysis == null) {
            analysis = Analysis.of(replay);
        }
        return analysis;
    }

    private Optional<StartLocation> startOf(Player player) {
        return map.flatMap(chk -> chk.startLocation(player.slot()));
    }

    private static double distance(ProductionJob building, StartLocation start) {
        double across = building.order.tileX + building.product.width() / 2.0 - (double) start.x() / Chk.TILE_PIXELS;
        double down = building.order.tileY + building.product.height() / 2.0 - (double) start.y() / Chk.TILE_PIXELS;
        return Math.sqrt(across * across + down * down);
    }
}
