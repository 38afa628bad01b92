/**
 * Calls the libraries and programs that Stormbridge is timed against. {@link BareStormLib} and {@link BareJpeg} call C
 * libraries, {@link PeerProcess} talks to a peer in another process, such as {@link CommitPeer}, and {@link ExternalProgram}, the simplest to start with, runs
 * a command.
 */
@NullMarked
package io.stormbridge.benchmarks.peer;

import org.jspecify.annotations.NullMarked;
