/**
 * Detects what kind of file an input is, from its content. Start at {@link ContentSniffer}. {@link ReplayOrMap} is for
 * callers that accept both replays and maps.
 */
@NullMarked
package io.stormbridge.content.internal;

import org.jspecify.annotations.NullMarked;
