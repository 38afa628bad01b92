/**
 * Works out how each person opened. Start at {@link OpeningFinder}, which runs the steps in order: {@link
 * OrderRecorder} collects the orders, {@link RetryFilter} removes those given twice, {@link BuildSimulation} removes
 * those that could not be paid for and counts the supply, and {@link OpeningRule} names the result. The prices and the
 * rules are tables among this package's resources. {@link ActionCensus} stands apart, and counts hotkeys and actions.
 */
@NullMarked
package io.stormbridge.replay.internal.opening;

import org.jspecify.annotations.NullMarked;
