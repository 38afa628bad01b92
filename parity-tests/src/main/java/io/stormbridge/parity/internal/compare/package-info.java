/**
 * Sends the same requests to both engines and collects the differences. Start at {@link ArchiveComparison}, which
 * compares one archive. {@link FaultAttribution} runs it, and runs it again on a repaired copy to test whether a known
 * fault of StormLib explains the differences.
 */
@NullMarked
package io.stormbridge.parity.internal.compare;

import org.jspecify.annotations.NullMarked;
