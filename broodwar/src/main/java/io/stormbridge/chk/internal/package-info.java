/** The containers around a scenario's data, shared with the other packages of this module. Not API. */
@NullMarked
package io.stormbridge.chk.internal;

import org.jspecify.annotations.NullMarked;
