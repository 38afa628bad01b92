/**
 * Writes the results of a comparison as JSON and as an HTML page. Start at {@link JsonReport} or {@link HtmlReport}.
 * Both take their totals from {@link ReportTotals}.
 */
@NullMarked
package io.stormbridge.parity.internal.report;

import org.jspecify.annotations.NullMarked;
