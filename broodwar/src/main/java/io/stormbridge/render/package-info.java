/** Pictures of maps. */
@NullMarked
package io.stormbridge.render;

import org.jspecify.annotations.NullMarked;
