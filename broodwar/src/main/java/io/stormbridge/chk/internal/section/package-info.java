/** Finds, merges, checks and replaces the sections of a scenario. Start at {@link SectionIndex}. */
@NullMarked
package io.stormbridge.chk.internal.section;

import org.jspecify.annotations.NullMarked;
