/** The pure-Java engine: header, tables and sectors. */
@NullMarked
package io.stormbridge.mpq.internal.engine;

import org.jspecify.annotations.NullMarked;
