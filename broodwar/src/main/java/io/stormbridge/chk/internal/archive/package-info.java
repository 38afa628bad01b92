/** The MPQ archive around a scenario. Start at {@link ScenarioLocator} for reading and {@link MapArchiveWriter} for saving. */
@NullMarked
package io.stormbridge.chk.internal.archive;

import org.jspecify.annotations.NullMarked;
