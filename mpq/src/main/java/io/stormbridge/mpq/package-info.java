/**
 * Reads and writes MPQ archives, the container format of Blizzard's older games and their maps. Start at
 * {@link io.stormbridge.mpq.Mpq}, which opens an {@link io.stormbridge.mpq.MpqArchive} for reading or an
 * {@link io.stormbridge.mpq.MpqEditor} for writing. {@link io.stormbridge.mpq.MpqExtractor} unpacks an archive into a
 * folder.
 *
 * <p>A file in an archive is called an <em>entry</em>. Its stored bytes are a <em>block</em>, which is usually cut into
 * <em>sectors</em> that are compressed and encrypted one by one. The <em>block table</em> says where each block lies,
 * and the <em>hash table</em> leads from the hash of a name to a block. Formats 3 and 4 add more compact forms of the
 * hash and block tables, called <em>HET</em> and <em>BET</em>. The tables hold no names, so an archive can list its
 * names only if it has a <em>listfile</em>, a text entry called {@code (listfile)}.
 *
 * <p>A <em>protector</em> is a tool that damages a map on purpose, so that the game still loads it but editors do not.
 * The false headers and entries that it adds are called <em>decoys</em>.
 */
@NullMarked
package io.stormbridge.mpq;

import org.jspecify.annotations.NullMarked;
