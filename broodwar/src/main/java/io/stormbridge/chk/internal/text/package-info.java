/**
 * Reads a map's string table, and detects the encoding of the text in maps and replays, which do not record it. Start
 * at {@link io.stormbridge.chk.internal.text.EncodingDetector}, which compares the readings of a text.
 * {@code LanguageModel} says how unlikely one reading is in one language, from the tables among this package's
 * resources.
 */
@NullMarked
package io.stormbridge.chk.internal.text;

import org.jspecify.annotations.NullMarked;
