package io.stormbridge.benchmarks;

import io.stormbridge.chk.Unit;
import java.util.Set;

/** One line of the table: some work, what it is held against, and the target. */
record Row(String name, String work, String other, Unit unit, Target target, Set<Need> needs, Preparation preparation) {
    enum Unit {
        TIME,
        BYTES
    }

    /** Loads the files, starts the peer, and checks that the outputs agree. */
    interface Preparation {
        Contest prepare(Inputs inputs) throws Exception;
    }
}
