package io.stormbridge.bindings.internal.stormlib;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import io.stormbridge.bindings.internal.link.LinkException;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.fixture.MpqCorpusSuite;
import org.junit.jupiter.api.BeforeAll;

/** The expected answers are 9.40's, and one archive makes 9.22 abort. The parity suite runs 9.22, in a worker. */
class StormLibCorpusTest extends MpqCorpusSuite {
    @BeforeAll
    static void needsARecentBuild() throws LinkException {
        assumeFalse(StormLib.standard().isOld(), "set STORMBRIDGE_STORMLIB to a build of StormLib 9.40");
    }

    @Override
    protected MpqEngine engine() {
        return new StormLibEngine();
    }
}
