package io.stormbridge.replay.internal.derive;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.BuildOrder;
import io.stormbridge.replay.BuildOrder.Kind;
import io.stormbridge.replay.BuildOrder.Step;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.CommandType;
import io.stormbridge.replay.Player;
import io.stormbridge.replay.Replay;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Collects one player's build order: the buildings, units, research and upgrades that the player ordered, in order of
 * time. A replay records failed attempts too, and players press a key until it works, so repeats are left out.
 */
public final class BuildOrderCollector implements Consumer<CommandCursor> {
    /** Half a minute, in which no research ends and no site is built on twice. */
    private static final int RETRY_FRAMES = 714;
    /** Five seconds. */
    private static final int BURST_FRAMES = 119;

    private static final Set<CommandType> MAKING = EnumSet.of(
            CommandType.BUILD,
            CommandType.TRAIN,
            CommandType.UNIT_MORPH,
            CommandType.BUILDING_MORPH,
            CommandType.TECH,
            CommandType.UPGRADE);

    /** Something that can be under way only once: a building on its site, or a piece of research. */
    private record Job(Kind kind, int id, int tileX, int tileY) {}

    private final EapmFilter effectiveness = new EapmFilter();
    private final Player player;
    private final List<Step> steps = new ArrayList<>();
    private final Map<Job, Integer> started = new HashMap<>();

    private BuildOrderCollector(Player player) {
        this.player = player;
    }

    public static List<BuildOrder> of(Replay replay) throws BroodWarException {
        return PerHumanDispatch.follow(replay, BuildOrderCollector::new).stream()
                .map(production -> new BuildOrder(production.player, production.steps))
                .toList();
    }

    @Override
    public void accept(CommandCursor cursor) {
        boolean effective = effectiveness.accept(cursor);
        if (MAKING.contains(cursor.type()) && steps.size() < BuildOrder.MAX_STEPS) {
            take(cursor.command(), effective);
        }
    }

    private void take(Command command, boolean effective) {
        int frame = command.frame();
        if (command instanceof Command.Build build) {
            Step step = new Step(
                    frame, Kind.BUILDING, build.unit().id(), build.unit().name(), 1);
            addJob(step, build.tileX(), build.tileY(), effective);
        } else if (command instanceof Command.Research research) {
            addJob(
                    new Step(
                            frame,
                            Kind.TECH,
                            research.tech().id(),
                            research.tech().name(),
                            1),
                    0,
                    0,
                    effective);
        } else if (command instanceof Command.StartUpgrade start) {
            addJob(
                    new Step(
                            frame,
                            Kind.UPGRADE,
                            start.upgrade().id(),
                            start.upgrade().name(),
                            1),
                    0,
                    0,
                    effective);
        } else if (command instanceof Command.Train train) {
            add(new Step(frame, Kind.UNIT, train.unit().id(), train.unit().name(), 1), effective);
        } else if (command instanceof Command.Morph morph) {
            Kind kind = morph.type() == CommandType.BUILDING_MORPH ? Kind.BUILDING : Kind.UNIT;
            add(new Step(frame, kind, morph.unit().id(), morph.unit().name(), 1), effective);
        }
    }

    private void addJob(Step step, int tileX, int tileY, boolean effective) {
        Job job = new Job(step.kind(), step.id(), tileX, tileY);
        Integer earlier = started.get(job);
        if ((earlier == null || step.frame() - earlier > RETRY_FRAMES) && add(step, effective)) {
            started.put(job, step.frame());
        }
    }

    /** An ineffective command for something else is a change of mind, and is kept. */
    private boolean add(Step step, boolean effective) {
        if (steps.isEmpty()) {
            return steps.add(step);
        }
        Step last = steps.get(steps.size() - 1);
        boolean same = last.kind() == step.kind() && last.id() == step.id();
        if (same && !effective) {
            return false;
        }
        if (same && step.kind() == Kind.UNIT && step.frame() - last.frame() <= BURST_FRAMES) {
            steps.set(steps.size() - 1, new Step(last.frame(), last.kind(), last.id(), last.name(), last.times() + 1));
            return true;
        }
        return steps.add(step);
    }
}
