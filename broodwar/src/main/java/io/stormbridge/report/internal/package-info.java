/** What the command line, batch, the service and Spark share beyond the public reports. */
@NullMarked
package io.stormbridge.report.internal;

import org.jspecify.annotations.NullMarked;
