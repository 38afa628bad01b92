/** Puts the same questions to both engines and collects the differences. Start at {@link ArchiveComparison}. */
@NullMarked
package io.stormbridge.parity.internal.compare;

import org.jspecify.annotations.NullMarked;
