package io.stormbridge.mpq.internal.recover;

import java.util.List;

/** Takes the names that the other classes of this package propose, and tests them against the archive. */
interface CandidateTester {
    void test(String name);

    /** Tests a base with each of the endings. This is faster than a test of each name, since the base is hashed once. */
    void testEndings(String base, List<String> endings);
}
