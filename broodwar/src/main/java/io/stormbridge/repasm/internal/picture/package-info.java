/** RepASM's JPEG functions. Start at {@link JpegCall}. */
@NullMarked
package io.stormbridge.repasm.internal.picture;

import org.jspecify.annotations.NullMarked;
