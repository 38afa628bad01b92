package io.stormbridge.replay.internal.opening;

/**
 * Estimates a player's minerals and gas from the number of workers, bases and geysers. The estimate is never exact, so
 * an order may overdraw it by an amount that depends on how likely the order is to have worked.
 */
final class Treasury {
    /** How far an order is believed. The overdraft grows with all that has been mined, as the estimate's error does. */
    enum Trust {
        /** One of several key presses, most of which usually fail. */
        DOUBTFUL(8, 0.01),
        /** An order that the player did not repeat. */
        LIKELY(25, 0.15),
        /** A building that was placed. The game lets only a player who has the money choose a site. */
        PLACED(25, 1.5);

        private final int overdraft;
        private final double shareOfMined;

        Trust(int overdraft, double shareOfMined) {
            this.overdraft = overdraft;
            this.shareOfMined = shareOfMined;
        }
    }

    private static final int STARTING_MINERALS = 50;
    /** The first workers need this long to reach the minerals. */
    private static final int FIRST_MINING_FRAME = 70;

    private static final int FIELDS_PER_BASE = 9;
    /** What the first, second and third worker on a mineral field add each frame. */
    private static final double[] MINERALS_PER_FRAME = {0.046, 0.030, 0.015};

    private static final int WORKERS_PER_GEYSER = 3;
    private static final double GAS_PER_FRAME = 0.21;
    /** On a money map, the minerals lie so close that workers mine up to this many times as fast. */
    private static final double FASTEST_PACE = 2;

    /** The workers that are finished and not building. */
    int workers;

    int bases = 1;
    int geysers;

    private int frame = FIRST_MINING_FRAME;
    private double minerals = STARTING_MINERALS;
    private double gas;
    private double mined;
    private double pace = 1;

    /** Adds what is mined up to this frame. */
    void mineUntil(int until) {
        if (until <= frame) {
            return;
        }
        int onGas = Math.min(geysers * WORKERS_PER_GEYSER, workers / 3);
        int left = workers - onGas;
        double rate = 0;
        for (double perWorker : MINERALS_PER_FRAME) {
            int miners = Math.max(0, Math.min(left, bases * FIELDS_PER_BASE));
            rate += miners * perWorker;
            left -= miners;
        }
        double income = rate * pace * (until - frame);
        minerals += income;
        mined += income;
        gas += geysers * GAS_PER_FRAME * pace * (until - frame);
        frame = until;
    }

    boolean canPay(Product product, Trust trust) {
        double overdraft = trust.overdraft + trust.shareOfMined * mined;
        return minerals + overdraft >= product.minerals()
                && (product.gas() == 0 || (geysers > 0 && gas + overdraft >= product.gas()));
    }

    /** Returns the minerals that are missing for this, which is negative if some are left over. */
    double shortfall(Product product) {
        return product.minerals() - minerals;
    }

    /** Takes the price. If an order that is believed overdraws the estimate, then the estimate was too low. */
    void pay(Product product, Trust trust) {
        minerals -= product.minerals();
        gas -= product.gas();
        if (trust == Trust.PLACED && minerals < -mined / 4) {
            pace = Math.min(FASTEST_PACE, pace * (1 - minerals / Math.max(mined, 1)));
        }
        if (trust != Trust.DOUBTFUL) {
            minerals = Math.max(0, minerals);
            gas = Math.max(0, gas);
        }
    }

    void refund(Product product, double share) {
        minerals += product.minerals() * share;
        gas += product.gas() * share;
    }
}
