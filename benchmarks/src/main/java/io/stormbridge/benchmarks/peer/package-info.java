/**
 * Calls the libraries and programs that Stormbridge is timed against. {@link BareStormLib} and {@link BareJpeg} call C
 * libraries, {@link NodePeer} runs JavaScript libraries, and {@link ExternalProgram}, the simplest to start with, runs
 * a command.
 */
@NullMarked
package io.stormbridge.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
