/** What an engine implements and is given. Start at {@link ReadingEngine} and {@link WritingEngine}. */
@NullMarked
package io.stormbridge.mpq.internal.spi;

import org.jspecify.annotations.NullMarked;
