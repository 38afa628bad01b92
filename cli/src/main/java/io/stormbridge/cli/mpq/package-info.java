/** The subcommands of {@code stormbridge mpq}. */
@NullMarked
package io.stormbridge.cli.mpq;

import org.jspecify.annotations.NullMarked;
