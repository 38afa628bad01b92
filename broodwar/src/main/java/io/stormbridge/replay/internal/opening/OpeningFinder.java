package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.opening.OpeningRule.Match;
import io.stormbridge.replay.internal.opening.ProductionOrder.Start;
import io.stormbridge.replay.opening.Opening;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Works out each human's {@link Opening} from the first minutes of a replay's commands. */
public final class OpeningFinder {
    private static final int PLAYER_IDS = 256;

    /** Where the steps end. The model does not know which units die, so later supply counts would mean little. */
    private static final int LAST_STEP_FRAME = GameClock.frameAt(6, 0);
    /** Orders are read for a little longer, because they show which of the earlier ones failed. */
    private static final int LAST_EVIDENCE_FRAME = GameClock.frameAt(6, 15);
    /** A proxy counts up to this time, or up to the building that names the opening if that is later. */
    private static final int LAST_PROXY_FRAME = GameClock.frameAt(4, 0);
    /** In a melee game, people order their first worker at once. */
    private static final int FIRST_WORKER_FRAME = GameClock.frameAt(0, 20);

    private final GameType gameType;
    private final ProxyFinder proxyFinder;
    private final OrderRecorder[] recorders = new OrderRecorder[PLAYER_IDS];
    /** The frame at which the replay ends, or a frame past the last step. */
    private int endFrame;

    private OpeningFinder(Replay replay) throws BroodWarException {
        gameType = replay.header().knownGameType().orElse(GameType.NONE);
        proxyFinder = new ProxyFinder(replay);
    }

    /**
     * Returns the openings in slot order.
     *
     * @param commands a new cursor, which is left after the first minutes
     * @param census counts each command that is read, if there is one
     */
    public static List<Opening> find(Replay replay, CommandCursor commands, @Nullable ActionCensus census)
            throws BroodWarException {
        OpeningFinder finder = new OpeningFinder(replay);
        List<Player> humans = replay.players().stream().filter(Player::isHuman).toList();
        for (Player human : humans) {
            finder.recorders[human.id()] = new OrderRecorder();
        }
        finder.record(commands, census);
        List<Opening> openings = new ArrayList<>();
        for (Player human : humans) {
            openings.add(finder.openingOf(human));
        }
        return List.copyOf(openings);
    }

    private void record(CommandCursor command, @Nullable ActionCensus census) {
        while (endFrame <= LAST_EVIDENCE_FRAME && command.next()) {
            if (census != null) {
                census.add(command);
            }
            endFrame = Math.max(endFrame, command.frame());
            OrderRecorder recorder = recorders[command.playerId()];
            if (recorder != null) {
                recorder.follow(command);
            }
        }
    }

    private Opening openingOf(Player player) throws BroodWarException {
        List<ProductionOrder> orders = recorders[player.id()].orders();
        Optional<Race> race = startingRace(player, orders);
        if (race.isEmpty()) {
            return new Opening(player, Optional.empty(), false, List.of());
        }
        BuildSimulation build = new BuildSimulation(race.get(), orders, Math.min(endFrame, LAST_STEP_FRAME));
        List<ProductionJob> jobs = build.jobs();
        List<ProductionJob> proxies = proxyFinder.among(jobs, player);
        Optional<Match> match =
                OpeningRule.firstMatch(jobs, proxies).filter(found -> found.frame() < build.firstImpossibleFrame());
        List<ProductionJob> undecided = proxyFinder.undecidedAmong(jobs, player);
        // Without the map, a cannon rush looks the same as a cannon at home, so neither name is given.
        if (!undecided.isEmpty() && !OpeningRule.firstMatch(jobs, undecided).equals(match)) {
            match = Optional.empty();
        }
        int proxyDeadline = Math.max(LAST_PROXY_FRAME, match.map(Match::frame).orElse(0));
        boolean proxy = !proxies.isEmpty() && proxies.get(0).startFrame <= proxyDeadline;
        return new Opening(player, match.map(Match::name), proxy, steps(jobs));
    }

    /**
     * Returns the race of a player who starts with one base, four workers and 50 minerals, and otherwise nothing. In
     * the team game types, several people share more units than that. A map that uses its own settings can start in any
     * way and with any race, but many such maps are melee maps with seats for observers. The first order tells which.
     */
    private Optional<Race> startingRace(Player player, List<ProductionOrder> orders) {
        return switch (gameType) {
            case TEAM_MELEE, TEAM_FREE_FOR_ALL, TEAM_CAPTURE_THE_FLAG -> Optional.empty();
            case USE_MAP_SETTINGS ->
                !orders.isEmpty() && orders.get(0) instanceof Start first && isFirstWorker(first)
                        ? Optional.of(first.product.race())
                        : Optional.empty();
            default -> player.knownRace();
        };
    }

    private static boolean isFirstWorker(Start order) {
        return order.product.role() == ProductRole.WORKER && order.frame() <= FIRST_WORKER_FRAME;
    }

    /** Makes a step of each job. The eggs of one order share a step. */
    private static List<Opening.Step> steps(List<ProductionJob> jobs) {
        List<Opening.Step> steps = new ArrayList<>();
        int next = 0;
        while (next < jobs.size()) {
            ProductionJob job = jobs.get(next);
            Product product = job.product;
            int count = 0;
            for (; next < jobs.size() && jobs.get(next).order.equals(job.order); next++) {
                count += product.role() == ProductRole.PAIR ? 2 : 1;
            }
            boolean worker = product.role() == ProductRole.WORKER;
            steps.add(new Opening.Step(
                    job.startFrame, job.supply, product.kind(), product.id(), product.name(), count, worker));
        }
        return steps;
    }
}
