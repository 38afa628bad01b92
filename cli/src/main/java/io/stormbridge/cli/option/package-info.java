/** The options that several commands share, one class for each. */
@NullMarked
package io.stormbridge.cli.option;

import org.jspecify.annotations.NullMarked;
