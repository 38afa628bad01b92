/** One file's facts as a plain record, the same for every front end. */
@NullMarked
package io.stormbridge.report;

import org.jspecify.annotations.NullMarked;
