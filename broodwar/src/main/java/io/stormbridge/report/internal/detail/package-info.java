/** The optional lists of a replay's report, such as chat. Start at {@link ReplayDetail}. */
@NullMarked
package io.stormbridge.report.internal.detail;

import org.jspecify.annotations.NullMarked;
