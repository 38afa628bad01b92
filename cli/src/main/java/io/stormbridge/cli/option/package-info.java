/**
 * The options that several commands share, one class for each. A command includes one as a picocli {@code @Mixin}
 * field. {@link EncodingOption} is a short example to start with.
 */
@NullMarked
package io.stormbridge.cli.option;

import org.jspecify.annotations.NullMarked;
