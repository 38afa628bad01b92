/**
 * The pure-Java engine. Start at {@link JavaEngine}. The work is done in four packages below this one: {@code storage}
 * reads the file's bytes, {@code table} finds the header and the tables, {@code read} unpacks entries, and
 * {@code write} writes archives.
 */
@NullMarked
package io.stormbridge.mpq.internal.engine;

import org.jspecify.annotations.NullMarked;
