/**
 * The {@code stormbridge} command line. Its Java types are not an API.
 *
 * <p>Start at {@link Main}, which lists the commands. Each command is a class named after it, such as
 * {@code ReplayCommand}. The archive commands are in {@code mpq}, the options that commands share are in
 * {@code option}, and streams, input files and exit codes are in {@code support}.
 */
@NullMarked
package io.stormbridge.cli;

import org.jspecify.annotations.NullMarked;
