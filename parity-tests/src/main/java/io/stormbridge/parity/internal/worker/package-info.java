/**
 * Runs each engine in a child process, called a worker, so that a crash or a hang can be reported. Start at
 * {@link Worker}, the parent's side, which sends an {@link EngineRequest} through a pipe and waits for the
 * {@link EngineReply}. In the child, {@link WorkerMain} passes each request to an {@link EngineSession}.
 */
@NullMarked
package io.stormbridge.parity.internal.worker;

import org.jspecify.annotations.NullMarked;
