package io.stormbridge.repasm;

import java.util.List;

/**
 * The result of {@code php_bw_get_actions} for one player. The lists that the call did not ask for are empty.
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
