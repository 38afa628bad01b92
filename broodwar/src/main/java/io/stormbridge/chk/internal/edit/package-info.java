/**
 * Reads and writes the editable sections of a scenario. Start at {@link MergedSections}, which is the scenario before
 * an edit, and {@link ScenarioEdit}, which collects the changes. Most other classes handle the sections of one subject,
 * such as triggers or locations.
 */
@NullMarked
package io.stormbridge.chk.internal.edit;

import org.jspecify.annotations.NullMarked;
