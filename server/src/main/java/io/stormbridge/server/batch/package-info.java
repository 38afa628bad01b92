/** Extraction of many files into a folder of results, which a later run can resume. */
@NullMarked
package io.stormbridge.server.batch;

import org.jspecify.annotations.NullMarked;
