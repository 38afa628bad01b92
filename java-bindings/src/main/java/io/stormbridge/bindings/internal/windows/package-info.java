/**
 * Recovers the command-line arguments that Java garbles on Windows when they have letters outside the system's code
 * page. Start at {@link WideArguments}.
 */
@NullMarked
package io.stormbridge.bindings.internal.windows;

import org.jspecify.annotations.NullMarked;
