/** Maps as RepASM reads them. Start at {@link RepAsmMap}. */
@NullMarked
package io.stormbridge.repasm.internal.map;

import org.jspecify.annotations.NullMarked;
