/**
 * The rules of a map. Start with {@link io.stormbridge.chk.trigger.Trigger}, which runs its actions when all its
 * conditions hold. A {@link io.stormbridge.chk.trigger.Briefing} is what players see before the game starts. {@link
 * io.stormbridge.chk.Scenario} reads and writes both.
 */
@NullMarked
package io.stormbridge.chk.trigger;

import org.jspecify.annotations.NullMarked;
