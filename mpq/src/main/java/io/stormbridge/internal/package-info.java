/**
 * General helpers that the other modules share. {@link AtomicFile} replaces a file safely, {@link BoundedRead} limits
 * how much of a stream is read, {@link LittleEndian} reads and writes numbers, and {@link SafeMessages} makes error
 * messages that are safe to print. {@link Cancellation} stops long work.
 * The rest deal with file names, folders and the differences between operating
 * systems. Each class can be read on its own.
 */
@NullMarked
package io.stormbridge.internal;

import org.jspecify.annotations.NullMarked;
