package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.CommandCursor;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.internal.opening.ActionCensus;
import io.stormbridge.replay.internal.opening.OpeningFinder;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.Opening;
import java.util.List;
import java.util.Set;

/**
 * What the details about each person's play are made from. Both lists are computed in one walk of the commands, and
 * each is empty unless a wanted detail needs it.
 */
record PlayDetails(List<Opening> openings, List<ActionProfile> profiles) {
    static PlayDetails of(Replay replay, Set<ReplayDetail> wanted) throws BroodWarException {
        boolean needsOpenings = wanted.contains(ReplayDetail.OPENINGS) || wanted.contains(ReplayDetail.SUPPLY_BUILDS);
        boolean needsProfiles = wanted.contains(ReplayDetail.HOTKEYS) || wanted.contains(ReplayDetail.ACTION_MIX);
        if (!needsOpenings || !needsProfiles) {
            return new PlayDetails(
                    needsOpenings ? Opening.allOf(replay) : List.of(),
                    needsProfiles ? ActionProfile.allOf(replay) : List.of());
        }
        CommandCursor commands = replay.commands().cursor();
        ActionCensus census = new ActionCensus(replay);
        List<Opening> openings = OpeningFinder.find(replay, commands, census);
        return new PlayDetails(openings, census.finish(commands));
    }
}
