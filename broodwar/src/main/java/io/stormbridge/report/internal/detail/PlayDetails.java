package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.opening.ActionProfile;
import io.stormbridge.replay.opening.Opening;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes the four lists that say how a replay's humans played, each in slot order. Two lists come from the openings and
 * two from the action profiles, and each of those is computed only once.
 */
public final class PlayDetails {
    private final Replay replay;
    private @Nullable List<Opening> openings;
    private @Nullable List<ActionProfile> profiles;

    /** Computes nothing until a list is asked for. */
    public PlayDetails(Replay replay) {
        this.replay = replay;
    }

    /** Returns the names of the openings. */
    public List<OpeningEntry> openings() throws BroodWarException {
        return foundOpenings().stream().map(OpeningEntry::of).toList();
    }

    /** Returns the early steps with their supply counts. */
    public List<SupplyBuildEntry> supplyBuilds() throws BroodWarException {
        return foundOpenings().stream().map(SupplyBuildEntry::of).toList();
    }

    /** Returns the use of the hotkey groups. */
    public List<HotkeyEntry> hotkeys() throws BroodWarException {
        return profiles().stream().map(HotkeyEntry::of).toList();
    }

    /** Returns the numbers of commands by kind. */
    public List<ActionMixEntry> actionMix() throws BroodWarException {
        return profiles().stream().map(ActionMixEntry::of).toList();
    }

    private List<Opening> foundOpenings() throws BroodWarException {
        if (openings == null) {
            openings = Opening.allOf(replay);
        }
        return openings;
    }

    private List<ActionProfile> profiles() throws BroodWarException {
        if (profiles == null) {
            profiles = ActionProfile.allOf(replay);
        }
        return profiles;
    }
}
