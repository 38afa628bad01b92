package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.replay.BuildOrder.Kind;
import io.stormbridge.replay.internal.opening.ProductionOrder.Cancel;
import io.stormbridge.replay.internal.opening.ProductionOrder.Start;
import io.stormbridge.replay.internal.opening.Treasury.Trust;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;

/**
 * Plays one person's production orders through a light model of the game: money, supply, queues and build times. The
 * model knows nothing of the map or of fights. It yields the jobs that were started, each with its supply count.
 *
 * <p>A morph order does not say how many of the selected larvae it turned. But a larva keeps its tag, so a larva that
 * gets a morph order again in a later selection was not turned by this one. Money and supply decide the rest.
 */
final class BuildSimulation {
    private static final int STARTING_WORKERS = 4;
    private static final int MOST_SUPPLY = 200;
    private static final int QUEUE_LENGTH = 5;
    private static final double BUILDING_REFUND = 0.75;
    /** The time that a worker loses on the way to a site and back. */
    private static final int ERRAND_FRAMES = GameClock.frameAt(0, 5);
    /** How soon a player notices that a building has not been started. */
    private static final int TWIN_FRAMES = GameClock.frameAt(0, 15);
    /** Before this, hardly a unit dies. */
    private static final int FIRST_FIGHT_FRAME = GameClock.frameAt(2, 30);

    private record Event(int frame, Runnable effect) {}

    private final Race race;
    private final Treasury treasury = new Treasury();
    private final PriorityQueue<Event> events = new PriorityQueue<>(Comparator.comparingInt(Event::frame));
    private final List<ProductionJob> started = new ArrayList<>();
    /** Each building's queue, by its tag. The first job of a queue is under way, unless it waits for supply. */
    private final Map<Integer, List<ProductionJob>> queues = new LinkedHashMap<>();
    /** The last selection in which each larva got a morph order, by the larva's tag. */
    private final Map<Integer, int[]> lastSelections = new HashMap<>();
    /** The latest morph of each larva or Hydralisk, by its tag. */
    private final Map<Integer, ProductionJob> eggs = new HashMap<>();
    /** The unit types of the buildings that have been ordered so far. */
    private final BitSet ordered = new BitSet();

    private int now;
    private int supplyUsed = STARTING_WORKERS;
    private int supplyGiven;
    private int firstImpossibleFrame = Integer.MAX_VALUE;

    /** Plays the orders up to the last frame. Later orders serve only as evidence about the earlier ones. */
    BuildSimulation(Race race, List<ProductionOrder> orders, int lastFrame) {
        this.race = race;
        supplyGiven = race == Race.TERRAN ? 10 : 9;
        treasury.workers = STARTING_WORKERS;
        RetryFilter.mark(orders);
        if (race == Race.ZERG) {
            findLastSelections(orders);
        }
        for (ProductionOrder order : orders) {
            if (order.frame() <= lastFrame) {
                advanceTo(order.frame());
                play(order);
            }
        }
        advanceTo(lastFrame);
    }

    /** Returns the jobs that were started and not cancelled, in order of time. */
    List<ProductionJob> jobs() {
        return started.stream().filter(job -> !job.cancelled).toList();
    }

    /** Returns when the player first placed a building that the model rules out, which shows that it is wrong. */
    int firstImpossibleFrame() {
        return firstImpossibleFrame;
    }

    private void findLastSelections(List<ProductionOrder> orders) {
        for (ProductionOrder order : orders) {
            if (order instanceof Start start && isFromLarva(start.product)) {
                for (int tag : start.selection()) {
                    lastSelections.put(tag, start.selection());
                }
            }
        }
    }

    private static boolean isFromLarva(Product product) {
        return product.kind() == Kind.UNIT && product.role() != ProductRole.UPGRADED;
    }

    private void advanceTo(int frame) {
        while (!events.isEmpty() && events.element().frame() <= frame) {
            Event event = events.remove();
            now = Math.max(now, event.frame());
            treasury.mineUntil(now);
            event.effect().run();
        }
        now = Math.max(now, frame);
        treasury.mineUntil(now);
    }

    private void play(ProductionOrder order) {
        if (order instanceof Cancel cancel) {
            cancel(cancel);
        } else if (order instanceof Start start) {
            Product product = start.product;
            if (product.kind() == Kind.BUILDING) {
                ordered.set(product.id());
            }
            if (start.failed) {
                return;
            }
            if (product.kind() != Kind.UNIT) {
                buildOrResearch(start);
            } else if (isAvailable(product) && race == Race.ZERG) {
                morph(start);
            } else if (isAvailable(product)) {
                train(start);
            }
        }
    }

    private boolean isAvailable(Product product) {
        return product.race() == race && (product.needs() == Product.NOTHING || ordered.get(product.needs()));
    }

    private void buildOrResearch(Start order) {
        Product product = order.product;
        if (order.isPlaced() && !treasury.canPay(product, Trust.LIKELY)) {
            takeBackTwin(product);
        }
        // A Lair or a piece of research that is never ordered again has worked, as surely as a placed building.
        if (!isAvailable(product) || !treasury.canPay(product, Trust.PLACED)) {
            if (order.isPlaced()) {
                firstImpossibleFrame = Math.min(firstImpossibleFrame, now);
            }
            return;
        }
        takeBackWaitingUnits(product);
        treasury.pay(product, Trust.PLACED);
        begin(new ProductionJob(order));
        if (product.usesUpDrone()) {
            supplyUsed--;
            treasury.workers--;
        } else if (order.isPlaced()) {
            treasury.workers--;
            int away = ERRAND_FRAMES + (race == Race.TERRAN ? product.frames() : 0);
            events.add(new Event(now + away, () -> treasury.workers++));
        }
    }

    /** If the money is enough for only one of two like buildings that are placed together, the first was not built. */
    private void takeBackTwin(Product building) {
        for (int i = started.size() - 1; i >= 0 && now - started.get(i).startFrame < TWIN_FRAMES; i--) {
            ProductionJob earlier = started.get(i);
            if (earlier.product.isSameAs(building) && !earlier.cancelled) {
                undo(earlier, 1);
                return;
            }
        }
    }

    /** If the money for a building is missing, then units that the model put behind others in a queue were not bought. */
    private void takeBackWaitingUnits(Product wanted) {
        for (List<ProductionJob> queue : queues.values()) {
            while (queue.size() > 1) {
                Product last = queue.get(queue.size() - 1).product;
                if (treasury.shortfall(wanted) < last.minerals()) {
                    break;
                }
                queue.remove(queue.size() - 1);
                treasury.refund(last, 1);
            }
        }
    }

    private void train(Start order) {
        List<ProductionJob> queue = queues.computeIfAbsent(order.actor(), tag -> new ArrayList<>());
        Trust trust = queue.isEmpty() && !order.pressedAgain ? Trust.LIKELY : Trust.DOUBTFUL;
        // The game checks the supply only for a unit that would start at once.
        boolean hasRoom = queue.isEmpty() ? hasSupplyFor(order.product) : queue.size() < QUEUE_LENGTH;
        if (hasRoom && treasury.canPay(order.product, trust)) {
            treasury.pay(order.product, trust);
            queue.add(new ProductionJob(order));
            beginNext(queue);
        }
    }

    private void morph(Start order) {
        Product product = order.product;
        int[] tags = order.selection().length > 0 ? order.selection() : new int[] {ProductionOrder.NO_TAG};
        Trust trust = Trust.LIKELY;
        for (int tag : tags) {
            if (!canMorph(tag, order)) {
                continue;
            }
            boolean unitsMayHaveDied = now >= FIRST_FIGHT_FRAME && trust == Trust.LIKELY;
            if (!treasury.canPay(product, trust) || !(hasSupplyFor(product) || unitsMayHaveDied)) {
                return;
            }
            // The game had room for this egg, so whatever the model counts beyond that has died.
            if (!hasSupplyFor(product)) {
                supplyUsed = supplyGiven - product.supplyUsed();
            }
            treasury.pay(product, trust);
            ProductionJob egg = new ProductionJob(order);
            eggs.put(tag, egg);
            begin(egg);
            trust = order.pressedAgain ? Trust.DOUBTFUL : Trust.LIKELY;
        }
    }

    @SuppressWarnings("ReferenceEquality") // The same array means the same act of selecting.
    private boolean canMorph(int tag, Start order) {
        if (tag == ProductionOrder.NO_TAG) {
            return true;
        }
        ProductionJob earlier = eggs.get(tag);
        if (isFromLarva(order.product)) {
            return earlier == null && lastSelections.get(tag) == order.selection();
        }
        return earlier == null || earlier.cancelled || isFromLarva(earlier.product);
    }

    private boolean hasSupplyFor(Product product) {
        return product.supplyUsed() == 0 || supplyUsed + product.supplyUsed() <= Math.min(supplyGiven, MOST_SUPPLY);
    }

    private void beginNext(List<ProductionJob> queue) {
        if (!queue.isEmpty() && !queue.get(0).started && hasSupplyFor(queue.get(0).product)) {
            begin(queue.get(0));
        }
    }

    private void begin(ProductionJob job) {
        job.started = true;
        job.startFrame = now;
        job.supply = supplyUsed;
        supplyUsed += job.product.supplyUsed();
        started.add(job);
        events.add(new Event(now + job.product.frames(), () -> finish(job)));
    }

    private void finish(ProductionJob job) {
        if (job.cancelled || job.order.cancelledBy != null) {
            return;
        }
        job.finished = true;
        supplyGiven += job.product.supplyGiven();
        switch (job.product.role()) {
            case WORKER -> treasury.workers++;
            case BASE -> treasury.bases++;
            case GAS -> treasury.geysers++;
            default -> {}
        }
        for (List<ProductionJob> queue : queues.values()) {
            queue.remove(job);
            beginNext(queue);
        }
    }

    private void cancel(Cancel cancel) {
        if (cancel.target == Cancel.Target.QUEUED_UNIT) {
            List<ProductionJob> queue = queues.get(cancel.actor());
            if (queue != null && !queue.isEmpty() && (cancel.place < queue.size() || cancel.place >= QUEUE_LENGTH)) {
                undo(queue.remove(Math.min(cancel.place, queue.size() - 1)), 1);
                beginNext(queue);
            }
            return;
        }
        for (ProductionJob job : started) {
            if (cancel.equals(job.order.cancelledBy) && !job.cancelled) {
                undo(job, job.product.isResearch() ? 1 : BUILDING_REFUND);
            }
        }
        if (cancel.target == Cancel.Target.EGG) {
            for (int tag : cancel.selection()) {
                ProductionJob egg = eggs.get(tag);
                if (egg != null && !egg.finished && !egg.cancelled) {
                    undo(egg, 1);
                }
            }
        }
    }

    private void undo(ProductionJob job, double refundedShare) {
        job.cancelled = true;
        treasury.refund(job.product, refundedShare);
        if (job.started) {
            supplyUsed -= job.product.supplyUsed();
        }
        if (job.product.usesUpDrone()) {
            supplyUsed++;
            treasury.workers++;
        }
    }
}
