package io.stormbridge.cli;

import io.stormbridge.cli.support.CommandStreams;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.Opening;
import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Prints the parts of {@link ReplayText} that say how each person played. */
final class OpeningText {
    private static final String HOTKEY_ROW = "  %8s  %8s %8s %8s";

    private final CommandStreams streams;

    OpeningText(CommandStreams streams) {
        this.streams = streams;
    }

    void names(List<Opening> openings) throws IOException {
        streams.println("  Openings");
        for (Opening opening : openings) {
            String name = opening.name().orElse("unknown") + (opening.proxy() ? " (proxy)" : "");
            streams.println("  %-23s %s".formatted(name, opening.player().name().plain()));
        }
        streams.println("");
    }

    /** Leaves the workers out, as players do when they write a build. */
    void supplyBuilds(List<Opening> openings) throws IOException {
        for (Opening opening : openings) {
            streams.println("  Build of " + opening.player().name().plain() + ", with estimated supply counts");
            for (Opening.Step step : opening.steps()) {
                if (!step.worker()) {
                    String count = step.count() > 1 ? " x " + step.count() : "";
                    streams.println("  %8s  %3s %s%s"
                            .formatted(ReplayText.time(step.frame()), step.supply(), step.name(), count));
                }
            }
            streams.println("");
        }
    }

    void hotkeys(List<ActionProfile> profiles) throws IOException {
        for (ActionProfile profile : profiles) {
            streams.println("  Hotkeys of " + profile.player().name().plain());
            streams.println(HOTKEY_ROW.formatted("Group", "Assigned", "Added", "Selected"));
            for (ActionProfile.HotkeyGroup group : profile.hotkeys()) {
                streams.println(HOTKEY_ROW.formatted(group.group(), group.assigned(), group.added(), group.selected()));
            }
            streams.println("");
        }
    }

    void actionMix(List<ActionProfile> profiles) throws IOException {
        for (ActionProfile profile : profiles) {
            streams.println("  Actions of " + profile.player().name().plain());
            int total =
                    profile.mix().values().stream().mapToInt(Integer::intValue).sum();
            for (ActionProfile.Kind kind : ActionProfile.Kind.values()) {
                long percent = Math.round(100.0 * profile.count(kind) / Math.max(1, total));
                streams.println("  %8s  %3s%%  %s"
                        .formatted(profile.count(kind), percent, kind.name().toLowerCase(Locale.ROOT)));
            }
            streams.println("");
        }
    }
}
