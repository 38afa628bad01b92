/** A map's triggers and briefings, with every condition and action. {@link io.stormbridge.chk.Scenario} holds them. */
@NullMarked
package io.stormbridge.chk.trigger;

import org.jspecify.annotations.NullMarked;
