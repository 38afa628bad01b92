/**
 * Reads CASC, the storage of a StarCraft: Remastered installation. Start at {@link
 * io.stormbridge.render.internal.casc.CascStore}, which follows a path through three tables to its bytes. Each of the
 * other classes parses one of the formats on the way.
 */
@NullMarked
package io.stormbridge.render.internal.casc;

import org.jspecify.annotations.NullMarked;
