/**
 * The JSON of the command line, batch and the service.
 *
 * <p>{@link RecordJson} writes results, such as a replay's report. {@link ScenarioJson} is the editable form of a map,
 * behind {@code chk export} and {@code chk build}; the other classes here serve it. Start at whichever of the two you
 * need.
 */
@NullMarked
package io.stormbridge.server.json;

import org.jspecify.annotations.NullMarked;
