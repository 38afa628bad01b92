/**
 * Decides whether a difference between the engines is a known fault of StormLib, using evidence from the file's own
 * bytes. Start at {@link EntryFaultRules} for faults in reading an entry, and at {@link TableFaultRules} for faults in
 * properties and listings. {@link RepairedCopy} serves the faults that are proved by repairing the file, and
 * {@link StoredHeader} those that keep StormLib from opening it.
 */
@NullMarked
package io.stormbridge.parity.internal.fault;

import org.jspecify.annotations.NullMarked;
