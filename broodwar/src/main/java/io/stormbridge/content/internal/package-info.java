/**
 * Tells what a file is from its content, for every front end. Start at {@link
 * io.stormbridge.content.internal.ContentSniffer}. {@link io.stormbridge.content.internal.ReplayOrMap} reads a file
 * that may be either.
 */
@NullMarked
package io.stormbridge.content.internal;

import org.jspecify.annotations.NullMarked;
