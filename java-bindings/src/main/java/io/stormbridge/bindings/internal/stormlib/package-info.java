/** The MPQ engine that calls StormLib. */
@NullMarked
package io.stormbridge.bindings.internal.stormlib;

import org.jspecify.annotations.NullMarked;
