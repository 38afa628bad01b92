/** Finds an archive's header and reads its tables. Start at {@link HeaderSearch} and {@link ArchiveTables}. */
@NullMarked
package io.stormbridge.mpq.internal.engine.table;

import org.jspecify.annotations.NullMarked;
