/**
 * What the program does for its launchers before a command runs.
 *
 * <p>Start with {@link io.stormbridge.cli.internal.launch.ClassArchive}, which explains how later runs come to start
 * faster. {@link io.stormbridge.cli.internal.launch.WebServerJars} loads the libraries that only {@code serve} needs.
 */
@NullMarked
package io.stormbridge.cli.internal.launch;

import org.jspecify.annotations.NullMarked;
