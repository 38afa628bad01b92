package io.stormbridge.replay.internal.opening;

import io.stormbridge.replay.internal.opening.ProductionOrder.Start;

/** One thing that the model has paid for: a building, a piece of research, an egg, or a unit in a queue. */
final class ProductionJob {
    final Start order;
    final Product product;
    /** The frame at which the work began. */
    int startFrame;
    /** The supply in use just before the work began. */
    int supply;

    boolean started;
    boolean finished;
    boolean cancelled;

    ProductionJob(Start order) {
        this.order = order;
        this.product = order.product;
    }
}
