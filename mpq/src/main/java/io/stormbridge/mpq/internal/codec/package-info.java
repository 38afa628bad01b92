/**
 * Compresses and decompresses the sectors of an archive. Start at {@link SectorCompression}, which reads a sector's
 * first byte and runs each {@link CompressionStage} that the byte names. The classes of one codec share a prefix, such
 * as {@code Zlib} or {@code Pkware}. All work on byte arrays. A decoder returns how many bytes it wrote, and never
 * writes past the length that it is given.
 *
 * <p>Several codecs describe data as <em>literals</em>, which are bytes given as they are, and <em>matches</em>, which
 * repeat earlier output by its distance and length.
 */
@NullMarked
package io.stormbridge.mpq.internal.codec;

import org.jspecify.annotations.NullMarked;
