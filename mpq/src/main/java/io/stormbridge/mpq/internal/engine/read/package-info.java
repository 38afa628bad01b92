/**
 * Lists, reads and verifies the entries of an open archive. Start at {@link JavaArchive}. A read goes from there
 * through {@link EntryReader} to {@link EntrySectorReader}, which finds, decrypts and decompresses the sectors.
 */
@NullMarked
package io.stormbridge.mpq.internal.engine.read;

import org.jspecify.annotations.NullMarked;
