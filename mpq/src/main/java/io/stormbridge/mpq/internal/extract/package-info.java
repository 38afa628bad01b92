/**
 * Writes extracted entries to disk, for {@link io.stormbridge.mpq.MpqExtractor}. Start with {@code ExtractionRun},
 * which writes the files. {@code OutputFolder} finds or makes the folders on the way to each file.
 */
@NullMarked
package io.stormbridge.mpq.internal.extract;

import org.jspecify.annotations.NullMarked;
