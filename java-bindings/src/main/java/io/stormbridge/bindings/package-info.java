/**
 * Reports which native libraries are in use, and documents the settings that choose them. Start at
 * {@link io.stormbridge.bindings.NativeStatus}. To read archives with StormLib, ask
 * {@link io.stormbridge.mpq.MpqEngine#named} for the engine {@code stormlib}.
 */
@NullMarked
package io.stormbridge.bindings;

import org.jspecify.annotations.NullMarked;
