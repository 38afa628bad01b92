/**
 * The Java form of RepASM, a discontinued PHP extension that read replays and maps. It gives the same answers as that
 * extension, quirks included; comments here call the extension "the original". Start at {@link RepAsm}, which has a
 * method for each PHP function. Each method returns a {@link RepAsmResult} that holds one of the {@code Info} records.
 */
@NullMarked
package io.stormbridge.repasm;

import org.jspecify.annotations.NullMarked;
