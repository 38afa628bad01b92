/** The game's graphics files: where they are and what they hold. */
@NullMarked
package io.stormbridge.render.internal.data;

import org.jspecify.annotations.NullMarked;
