/**
 * The interfaces that an engine implements, and the values that it is given. Start at {@link ReadingEngine} and
 * {@link WritingEngine}. A writing engine receives an {@link EditPlan}, whose new entries {@link EntryRules} has
 * already checked.
 */
@NullMarked
package io.stormbridge.mpq.internal.spi;

import org.jspecify.annotations.NullMarked;
