/**
 * Finds an archive's header and reads the tables that lead from a name to an entry's bytes. Start at
 * {@link HeaderSearch}, then read {@link ArchiveTables}. The <em>classic</em> tables are the {@link HashTable} and the
 * {@link BlockTable}. Formats 3 and 4 can also have the <em>extended</em> tables, {@link HetTable} and
 * {@link BetTable}.
 *
 * <p>Much of this code deals with <em>protectors</em>, such as Spazzler, BOBA and w3xmaster. They are tools that damage
 * a map in ways that the game overlooks, so that editors cannot open it. A <em>decoy</em> is a false header or entry
 * that a protector adds.
 */
@NullMarked
package io.stormbridge.mpq.internal.engine.table;

import org.jspecify.annotations.NullMarked;
