/** Maps: the scenario inside a map file or a replay. */
@NullMarked
package io.stormbridge.chk;

import org.jspecify.annotations.NullMarked;
