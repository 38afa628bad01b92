package io.stormbridge.cli.option;

import io.stormbridge.report.internal.detail.ReplayDetail;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options of {@code replay} and {@code batch} that add how each person played. */
public final class OpeningOptions {
    @Option(names = "--openings", description = "Also name each player's opening, and say whether it was a proxy.")
    boolean openings;

    @Option(names = "--supply-builds", description = "Also list each player's first six minutes, with supply counts.")
    boolean supplyBuilds;

    @Option(names = "--hotkeys", description = "Also count each player's use of hotkey groups.")
    boolean hotkeys;

    @Option(names = "--action-mix", description = "Also count each player's commands by kind.")
    boolean actionMix;

    /** Returns the details that were asked for. */
    public Set<ReplayDetail> details() {
        Set<ReplayDetail> details = EnumSet.noneOf(ReplayDetail.class);
        if (openings) {
            details.add(ReplayDetail.OPENINGS);
        }
        if (supplyBuilds) {
            details.add(ReplayDetail.SUPPLY_BUILDS);
        }
        if (hotkeys) {
            details.add(ReplayDetail.HOTKEYS);
        }
        if (actionMix) {
            details.add(ReplayDetail.ACTION_MIX);
        }
        return details;
    }
}
