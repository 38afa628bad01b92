/** Writes the results as JSON and as a page. Start at {@link JsonReport}. */
@NullMarked
package io.stormbridge.parity.internal.report;

import org.jspecify.annotations.NullMarked;
