/** What all commands share: streams, input files, progress and exit codes. Start at {@link StormbridgeCommand}. */
@NullMarked
package io.stormbridge.cli.support;

import org.jspecify.annotations.NullMarked;
