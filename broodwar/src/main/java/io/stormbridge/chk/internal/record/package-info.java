/**
 * Lets one codec handle every trigger condition and action, by reflection on their records. Start at
 * {@link StoredCode}, the annotation that gives each record its number in the file. {@link RecordReflection} reads and
 * creates the records.
 */
@NullMarked
package io.stormbridge.chk.internal.record;

import org.jspecify.annotations.NullMarked;
