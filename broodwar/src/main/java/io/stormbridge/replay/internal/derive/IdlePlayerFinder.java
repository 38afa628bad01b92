package io.stormbridge.replay.internal.derive;

import static io.stormbridge.replay.internal.derive.PlayerActivity.FRAMES_PER_MINUTE;
import static io.stormbridge.replay.internal.derive.PlayerActivity.OPENING_FRAMES;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * Finds the people who did not play, by what playing means in the kind of game. {@link ObserverFinder} then decides
 * which of them came to watch.
 *
 * <p>Actions per minute tell nothing, because observers click on units as fast as players do. Nor does a single order:
 * in most game types an observer starts with a base and 50 minerals like everyone else, and may well order a worker.
 */
final class IdlePlayerFinder {
    /** In a game of under 15 seconds, a player may not have got round to doing anything. */
    private static final int SHORTEST_GAME = FRAMES_PER_MINUTE / 4;

    /** An observer who toys with their base gets no further than this, a building included. */
    private static final int MOST_TOKEN_BURSTS = 3;

    /** Someone whom both sides let watch may toy for longer: as much as a player produces in two minutes. */
    private static final int MOST_BURSTS_OF_A_GUEST = 8;

    /** Token production is also at most a fifth of the busiest person's. */
    private static final int TOKEN_SHARE = 5;

    /** Those who only command units are idle with under a twentieth of the busiest person's orders. */
    private static final int IDLE_ORDER_SHARE = 20;

    /** Those who build nothing are still fighting with a third of the busiest person's orders. */
    private static final int FIGHTER_ORDER_SHARE = 3;

    private static final int FEWEST_FIGHTER_ORDERS = 20;

    private final List<PlayerTally> humans;
    private final int gameFrames;

    IdlePlayerFinder(List<PlayerTally> all, int gameFrames) {
        this.humans = all.stream().filter(person -> person.player.isHuman()).toList();
        this.gameFrames = gameFrames;
    }

    /** Returns the idle people in slot order. */
    List<PlayerTally> find(TeamRule rule) {
        if (rule == TeamRule.FORCES) {
            return isPlayedLikeMelee() ? those(this::buildsNoBase) : inIdleForces();
        }
        if (gameFrames < SHORTEST_GAME) {
            return List.of();
        }
        if (rule == TeamRule.SHARED_BASE) {
            // One member often builds, while another waits for an army to lead.
            return those(person -> person.framesPresent() >= OPENING_FRAMES && commandsNothing(person));
        }
        return those(this::buildsNoBase);
    }

    /**
     * Tells whether a Use Map Settings game is an ordinary one on a map with seats for observers: those who play train
     * workers, and nobody fights without a base. On other maps, people can play for hours and never build.
     */
    boolean isPlayedLikeMelee() {
        List<PlayerTally> builders = those(person -> !buildsNoBase(person));
        long withWorkers = builders.stream()
                .filter(person -> person.activity.trainsWorkers())
                .count();
        return gameFrames >= SHORTEST_GAME
                && withWorkers > 0
                && 2 * withWorkers >= builders.size()
                && those(this::buildsNoBase).stream().noneMatch(this::fightsWithoutWorkers);
    }

    private boolean buildsNoBase(PlayerTally person) {
        PlayerActivity activity = person.activity;
        if (person.framesPresent() < OPENING_FRAMES) {
            // There was no time to build much. The starting minerals pay for one worker, and a second takes mining.
            int free = gameFrames < FRAMES_PER_MINUTE ? 0 : 1;
            return !activity.builds() && (activity.bursts() <= free || seesTwoEnemies(person));
        }
        return !activity.builds() || onlyToys(person);
    }

    private boolean onlyToys(PlayerTally person) {
        int bursts = person.activity.bursts();
        int limit = seesTwoEnemies(person) ? MOST_BURSTS_OF_A_GUEST : MOST_TOKEN_BURSTS;
        return bursts <= limit && bursts * TOKEN_SHARE <= most(PlayerActivity::bursts);
    }

    /** Tells whether two busier people who are not allied both share their vision with this person. */
    private boolean seesTwoEnemies(PlayerTally person) {
        List<PlayerTally> showing = those(other -> !other.equals(person)
                && other.activity.bursts() > person.activity.bursts()
                && other.diplomacy.sharesVisionWith(person));
        return showing.stream()
                .anyMatch(
                        a -> showing.stream().anyMatch(b -> !a.equals(b) && PlayerDiplomacy.areDeclaredEnemies(a, b)));
    }

    private boolean fightsWithoutWorkers(PlayerTally person) {
        PlayerActivity activity = person.activity;
        int orders = activity.ordersAfterOpening();
        boolean commandsMuch = orders >= FEWEST_FIGHTER_ORDERS
                && orders * FIGHTER_ORDER_SHARE >= most(PlayerActivity::ordersAfterOpening);
        return !activity.trainsWorkers()
                && (commandsMuch || activity.bursts() > MOST_TOKEN_BURSTS)
                && !seesTwoEnemies(person);
    }

    private boolean commandsNothing(PlayerTally person) {
        int orders = person.activity.orders();
        return person.activity.bursts() == 0
                && (orders == 0 || orders < most(PlayerActivity::orders) / IDLE_ORDER_SHARE);
    }

    /** On a map with rules of its own, only a whole force that stays and does nothing is known not to be playing. */
    private List<PlayerTally> inIdleForces() {
        List<PlayerTally> idle = SideFinder.stored(humans).stream()
                .filter(force -> force.stream().allMatch(this::commandsNothing))
                .filter(force -> force.stream()
                        .anyMatch(person -> person.framesPresent() >= Math.min(gameFrames, OPENING_FRAMES)))
                .flatMap(List::stream)
                .toList();
        return humans.size() - idle.size() >= 2 ? those(idle::contains) : List.of();
    }

    private List<PlayerTally> those(Predicate<PlayerTally> test) {
        return humans.stream().filter(test).toList();
    }

    private int most(ToIntFunction<PlayerActivity> measure) {
        return humans.stream()
                .map(person -> person.activity)
                .mapToInt(measure)
                .max()
                .orElse(0);
    }
}
