/**
 * Holds {@link RepAsmFailure}, the error that all parts of the RepASM API throw. The packages below this one do the
 * work for maps, replays and pictures.
 */
@NullMarked
package io.stormbridge.repasm.internal;

import org.jspecify.annotations.NullMarked;
