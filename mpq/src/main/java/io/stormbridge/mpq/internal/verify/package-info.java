/** What both engines share in checking an archive. */
@NullMarked
package io.stormbridge.mpq.internal.verify;

import org.jspecify.annotations.NullMarked;
