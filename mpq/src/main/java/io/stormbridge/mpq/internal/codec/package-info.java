/** The codecs of MPQ sectors, on byte arrays. Decoders return how many bytes they wrote and never write past the limit. */
@NullMarked
package io.stormbridge.mpq.internal.codec;

import org.jspecify.annotations.NullMarked;
