/**
 * Turns the bytes of a replay file into its header, players, text and tagged sections. Start at
 * {@link ReplayContainer}, which finds and unpacks the parts of the file. The classes named {@code Decoder} interpret
 * those parts, and the classes named {@code Layout} hold their offsets.
 */
@NullMarked
package io.stormbridge.replay.internal.decode;

import org.jspecify.annotations.NullMarked;
