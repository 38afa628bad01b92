/** General helpers for files, bytes and messages, which every module uses. */
@NullMarked
package io.stormbridge.internal;

import org.jspecify.annotations.NullMarked;
