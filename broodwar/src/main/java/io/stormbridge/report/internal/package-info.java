/**
 * Small helpers for building and printing reports, which are independent of each other. Start at {@link IntactArchiveOpener}
 * for the check on truncated archives, or at {@link PlayerEntryList} for the extra field of a report's players.
 */
@NullMarked
package io.stormbridge.report.internal;

import org.jspecify.annotations.NullMarked;
