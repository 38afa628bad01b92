/** The evidence that a difference is a known fault of StormLib. Start at {@link EntryFaultRules}. */
@NullMarked
package io.stormbridge.parity.internal.fault;

import org.jspecify.annotations.NullMarked;
