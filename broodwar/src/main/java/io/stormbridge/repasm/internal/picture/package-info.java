/** Draws the pictures of RepASM's JPEG functions. Start at {@link JpegCall}, which paints a {@link RepAsmScene}. */
@NullMarked
package io.stormbridge.repasm.internal.picture;

import org.jspecify.annotations.NullMarked;
