/** What batch and Spark share beyond the public reports. */
@NullMarked
package io.stormbridge.report.internal;

import org.jspecify.annotations.NullMarked;
