/**
 * The subcommands of {@code stormbridge mpq}, one class for each. They have the flags and output of mpqcli, another
 * project's tool, so that its scripts keep working.
 *
 * <p>Start at {@link MpqCommand}, which lists them. Commands that read an archive extend {@code ReadingCommand}, and
 * commands that write one extend {@code EditCommand}.
 */
@NullMarked
package io.stormbridge.cli.mpq;

import org.jspecify.annotations.NullMarked;
