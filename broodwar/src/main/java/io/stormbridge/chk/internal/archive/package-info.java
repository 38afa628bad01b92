/**
 * Reads and writes the MPQ archive that holds a map's scenario. Start at {@link ScenarioLocator} for reading, and at
 * {@link MapArchiveWriter} for saving.
 */
@NullMarked
package io.stormbridge.chk.internal.archive;

import org.jspecify.annotations.NullMarked;
