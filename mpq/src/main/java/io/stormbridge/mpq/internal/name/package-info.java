/** The names of entries: how they compare, stand in for unknown ones, and become paths. Start at {@link EntryNames}. */
@NullMarked
package io.stormbridge.mpq.internal.name;

import org.jspecify.annotations.NullMarked;
