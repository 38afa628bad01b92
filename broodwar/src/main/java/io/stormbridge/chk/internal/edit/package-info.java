/** Reads and writes the sections that a scenario can edit, one class for each subject. Start at {@link ScenarioEdit}. */
@NullMarked
package io.stormbridge.chk.internal.edit;

import org.jspecify.annotations.NullMarked;
