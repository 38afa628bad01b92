/** The API of the RepASM PHP extension, with its quirks. */
@NullMarked
package io.stormbridge.repasm;

import org.jspecify.annotations.NullMarked;
