package io.stormbridge.chk.trigger;

import java.util.List;

/**
 * What players are shown before the game starts.
 *
 * @param owners who sees it, in the order of their ids
 * @param actions at most 64
 * @param flags as for a {@link Trigger}
 */
public record Briefing(List<PlayerGroup> owners, List<BriefingAction> actions, int flags) {
    /** Copies the lists. */
    public Briefing {
        owners = Trigger.inOrder(owners);
        actions = List.copyOf(actions);
    }
}
