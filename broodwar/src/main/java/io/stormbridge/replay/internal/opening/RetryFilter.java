package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.replay.BuildOrder.Kind;
import io.stormbridge.replay.internal.opening.ProductionOrder.Cancel;
import io.stormbridge.replay.internal.opening.ProductionOrder.Cancel.Target;
import io.stormbridge.replay.internal.opening.ProductionOrder.Start;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks the orders for buildings and research that came to nothing. An order fails silently when its site is blocked or
 * the money is gone, and the player then gives it again. So of two orders that cannot both have worked, the later one
 * stands. The filter also finds the order that each cancellation undoes.
 */
final class RetryFilter {
    /** The time allowed for a worker to walk to its site. */
    private static final int WALK_FRAMES = GameClock.frameAt(0, 20);
    /** In less time than this, a worker cannot start one building and be sent to the next. */
    private static final int CHANGE_OF_MIND_FRAMES = GameClock.frameAt(0, 1);

    /** The orders so far that have neither failed nor been cancelled. */
    private final List<Start> standing = new ArrayList<>();

    private RetryFilter() {}

    static void mark(List<ProductionOrder> orders) {
        RetryFilter filter = new RetryFilter();
        markBuiltUpon(orders);
        for (ProductionOrder order : orders) {
            if (order instanceof Start start && start.product.kind() != Kind.UNIT) {
                filter.start(start);
            } else if (order instanceof Cancel cancel && cancel.target != Target.QUEUED_UNIT) {
                filter.cancel(cancel);
            }
        }
    }

    private void start(Start later) {
        for (int i = standing.size() - 1; i >= 0; i--) {
            Start earlier = standing.get(i);
            earlier.abandoned |= takesWorkerAway(later, earlier);
            if (excludes(later, earlier)) {
                standing.remove(i).failed = true;
            }
        }
        standing.add(later);
    }

    /** Tells whether the later order would not have been given if the earlier one had worked. */
    private static boolean excludes(Start later, Start earlier) {
        Product first = earlier.product;
        boolean sameProduct = first.isSameAs(later.product);
        if (first.isResearch() || later.product.isResearch()) {
            return sameProduct;
        }
        if (!earlier.isPlaced() || !later.isPlaced()) {
            return sameProduct && earlier.actor() == later.actor();
        }
        int gap = later.frame() - earlier.frame();
        // A Drone that has turned into a building takes no more orders.
        if (sameActor(earlier, later) && (first.usesUpDrone() || gap < CHANGE_OF_MIND_FRAMES)) {
            return true;
        }
        boolean replaces = sameProduct && (earlier.abandoned || first.role() == ProductRole.SINGLE);
        return gap < first.frames() + WALK_FRAMES
                && (replaces || (overlap(earlier, later) && !mayHaveLifted(earlier, gap)));
    }

    /** A Terran building that had time to be finished, and that the player made use of, can have flown off its site. */
    private static boolean mayHaveLifted(Start order, int framesSince) {
        return order.product.race() == Race.TERRAN && order.builtUpon && framesSince >= order.product.frames();
    }

    /**
     * Tells whether an SCV is sent to another site long before its building can be finished. Another SCV may finish
     * that building, so the earlier order has failed only if the player orders the same building again.
     */
    private static boolean takesWorkerAway(Start later, Start earlier) {
        return earlier.product.race() == Race.TERRAN
                && later.isPlaced()
                && sameActor(earlier, later)
                && later.frame() - earlier.frame() < earlier.product.frames() * 3 / 4;
    }

    private static boolean overlap(Start a, Start b) {
        return a.tileX < b.tileX + b.product.width()
                && b.tileX < a.tileX + a.product.width()
                && a.tileY < b.tileY + b.product.height()
                && b.tileY < a.tileY + a.product.height();
    }

    private static boolean sameActor(ProductionOrder a, ProductionOrder b) {
        return a.actor() == b.actor() && a.actor() != ProductionOrder.NO_TAG;
    }

    private void cancel(Cancel cancel) {
        Start cancelled = givenToSameUnit(cancel);
        if (cancelled == null && cancel.target == Target.BUILDING) {
            cancelled = likeliestBuilding(cancel);
        }
        if (cancelled != null) {
            cancelled.cancelledBy = cancel;
            standing.remove(cancelled);
        }
    }

    /** Research and add-ons are cancelled where they were ordered, and a Zerg building keeps the tag of its Drone. */
    private @Nullable Start givenToSameUnit(Cancel cancel) {
        for (int i = standing.size() - 1; i >= 0; i--) {
            Start order = standing.get(i);
            boolean fits = cancel.target == Target.RESEARCH
                    ? order.product.isResearch()
                    : !order.product.isResearch() && mayBeUnfinished(order, cancel);
            if (fits && sameActor(order, cancel)) {
                return order;
            }
        }
        return null;
    }

    /**
     * Any other building has a tag of its own, which no order reveals. The guess is the latest unfinished building that
     * the player never made use of. Of Zerg buildings, only an Extractor has a tag of its own.
     */
    private @Nullable Start likeliestBuilding(Cancel cancel) {
        for (int i = standing.size() - 1; i >= 0; i--) {
            Start order = standing.get(i);
            boolean ownTag = order.product.race() != Race.ZERG || order.product.role() == ProductRole.GAS;
            if (order.isPlaced() && ownTag && mayBeUnfinished(order, cancel) && !order.builtUpon) {
                return order;
            }
        }
        return null;
    }

    private static boolean mayBeUnfinished(Start order, Cancel cancel) {
        return cancel.frame() - order.frame() < order.product.frames() + WALK_FRAMES;
    }

    /** Marks each building after which the player ordered something that needs it, without ordering another first. */
    private static void markBuiltUpon(List<ProductionOrder> orders) {
        BitSet neededLater = new BitSet();
        for (int i = orders.size() - 1; i >= 0; i--) {
            if (orders.get(i) instanceof Start start) {
                Product product = start.product;
                if (product.kind() == Kind.BUILDING) {
                    start.builtUpon = neededLater.get(product.id());
                    neededLater.clear(product.id());
                }
                if (product.needs() != Product.NOTHING) {
                    neededLater.set(product.needs());
                }
            }
        }
    }
}
