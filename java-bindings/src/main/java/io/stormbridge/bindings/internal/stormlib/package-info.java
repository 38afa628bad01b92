/**
 * The MPQ engine that calls StormLib, the native library that the Java engine is compared with. Start at
 * {@link StormLibEngine}. It reads through {@link StormArchive} and writes through {@link StormPlanWriter}. Every call
 * into the library goes through {@link StormLib}, under {@link StormLock}. An "old build" in these classes is one for
 * which {@link StormLib#isOld} is true, such as 9.22.
 */
@NullMarked
package io.stormbridge.bindings.internal.stormlib;

import org.jspecify.annotations.NullMarked;
