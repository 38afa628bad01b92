/**
 * How each person played. Start at {@link Opening} for the name of a build and its supply counts, and at {@link
 * ActionProfile} for hotkey use and the mix of actions.
 */
@NullMarked
package io.stormbridge.replay.opening;

import org.jspecify.annotations.NullMarked;
