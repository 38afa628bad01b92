/** General helpers for files, bytes and messages, which every module uses. None of them knows about MPQ. */
@NullMarked
package io.stormbridge.internal;

import org.jspecify.annotations.NullMarked;
