/** An archive as a read-only file system. */
@NullMarked
package io.stormbridge.mpq.internal.nio;

import org.jspecify.annotations.NullMarked;
