package io.stormbridge.replay.internal.opening;

import org.jspecify.annotations.Nullable;

/** A command that starts or cancels something, with the units that were selected when it was given. */
sealed interface ProductionOrder {
    /** Stands for the selected unit when the replay does not say which one it is. */
    int NO_TAG = 0;

    int frame();

    /** Returns the tags of the selected units. Orders given without selecting anew share one array. */
    int[] selection();

    /** Returns the tag of the worker or building that was given the order. */
    default int actor() {
        return selection().length == 0 ? NO_TAG : selection()[0];
    }

    /** An order to make something. Its last fields hold what later orders reveal about it. */
    final class Start implements ProductionOrder {
        static final int NOWHERE = -1;

        final Product product;
        /** The top left tile of a building that is placed, and otherwise {@link #NOWHERE}. */
        final int tileX;

        final int tileY;
        private final int frame;
        private final int[] selection;

        /** Whether the player gave a like order at once, as people do until an order works. */
        boolean pressedAgain;
        /** Whether the worker was sent to another site before it could have finished. */
        boolean abandoned;
        /** Whether a later order needs this building, which shows that it was finished. */
        boolean builtUpon;
        /** Whether a later order shows that this one failed. */
        boolean failed;
        /** The command that cancelled this building or research. */
        @Nullable
        Cancel cancelledBy;

        Start(int frame, int[] selection, Product product, int tileX, int tileY) {
            this.frame = frame;
            this.selection = selection;
            this.product = product;
            this.tileX = tileX;
            this.tileY = tileY;
        }

        @Override
        public int frame() {
            return frame;
        }

        @Override
        public int[] selection() {
            return selection;
        }

        boolean isPlaced() {
            return tileX != NOWHERE;
        }
    }

    /** An order to cancel what the selected units are making. */
    final class Cancel implements ProductionOrder {
        enum Target {
            BUILDING,
            RESEARCH,
            EGG,
            QUEUED_UNIT
        }

        final Target target;
        /** For a queued unit, its place from 0. A place beyond the longest queue means the last unit. */
        final int place;

        private final int frame;
        private final int[] selection;

        Cancel(int frame, int[] selection, Target target, int place) {
            this.frame = frame;
            this.selection = selection;
            this.target = target;
            this.place = place;
        }

        @Override
        public int frame() {
            return frame;
        }

        @Override
        public int[] selection() {
            return selection;
        }
    }
}
