/** The stormbridge command. Its Java types are not an API. */
@NullMarked
package io.stormbridge.cli;

import org.jspecify.annotations.NullMarked;
