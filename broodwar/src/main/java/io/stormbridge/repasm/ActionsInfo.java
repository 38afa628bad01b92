package io.stormbridge.repasm;

import java.util.List;

/**
 * What {@code php_bw_get_actions} tells of a player. What was not asked for is empty.
 *
 * @param actions the chosen actions, in order
 * @param groups the same actions by period, if the frequency is positive; periods without any are left out
 * @param apm actions per minute in each period, for {@link RepAsm#APM}
 */
public record ActionsInfo(List<ActionInfo> actions, List<List<ActionInfo>> groups, List<Integer> apm) {
    /** Keeps unmodifiable copies of the lists. */
    public ActionsInfo {
        actions = List.copyOf(actions);
        groups = groups.stream().map(List::copyOf).toList();
        apm = List.copyOf(apm);
    }
}
