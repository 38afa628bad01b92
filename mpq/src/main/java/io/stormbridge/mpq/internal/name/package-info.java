/**
 * Deals with the names of entries. Start at {@link EntryNames}, which shows how names are compared.
 * {@link PlaceholderName} and {@link GuessedExtensions} name an entry whose real name is unknown, and
 * {@link ExtractionPaths} turns names into safe file paths.
 */
@NullMarked
package io.stormbridge.mpq.internal.name;

import org.jspecify.annotations.NullMarked;
