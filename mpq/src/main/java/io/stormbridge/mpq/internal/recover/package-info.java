/**
 * Finds the names of nameless entries. An archive's tables hold only hashes of names, so a name can be tested but not
 * computed. Start with {@link io.stormbridge.mpq.internal.recover.NameRecovery}, which collects candidates from the other
 * classes and has each one tested.
 *
 * <p>Names are bytes with no declared encoding. In this package a name is a string with one character for each byte.
 */
@NullMarked
package io.stormbridge.mpq.internal.recover;

import org.jspecify.annotations.NullMarked;
