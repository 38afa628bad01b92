/**
 * The format's cipher and hash functions. Start at {@link NameHash}, which turns an entry's name into its place in the
 * hash table and into its key, and {@link MpqCipher}, which encrypts tables and sectors. {@link KeyRecovery} finds the
 * key of an entry whose name is unknown.
 */
@NullMarked
package io.stormbridge.mpq.internal.crypto;

import org.jspecify.annotations.NullMarked;
