/**
 * JPEG encoding and zlib decoding, each done by a native library when that loads and in Java otherwise. Start at
 * {@link JpegEncoder} or {@link ZlibDecoder}. {@link NativeCodecs} makes the choice.
 */
@NullMarked
package io.stormbridge.bindings.internal.codec;

import org.jspecify.annotations.NullMarked;
