/**
 * Gets back the arguments of a Windows process that Java has damaged. Start at {@link
 * io.stormbridge.bindings.internal.windows.WideArguments}.
 */
@NullMarked
package io.stormbridge.bindings.internal.windows;

import org.jspecify.annotations.NullMarked;
