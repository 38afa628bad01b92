/** What all commands share: streams, common options and exit codes. */
@NullMarked
package io.stormbridge.cli.frame;

import org.jspecify.annotations.NullMarked;
