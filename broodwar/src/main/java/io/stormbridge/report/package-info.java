/**
 * Summarises a replay, map or archive as plain records. The command line, the service and Spark all report these same
 * records. Start at {@link Extraction}, which turns a file of any kind into a {@link FileReport}.
 */
@NullMarked
package io.stormbridge.report;

import org.jspecify.annotations.NullMarked;
