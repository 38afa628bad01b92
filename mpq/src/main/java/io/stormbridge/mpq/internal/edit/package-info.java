/** The editor that both engines share: staged changes, their rules, and the atomic commit. */
@NullMarked
package io.stormbridge.mpq.internal.edit;

import org.jspecify.annotations.NullMarked;
