package io.stormbridge.replay;

import java.util.Optional;

/**
 * What can be worked out about one player.
 *
 * @param player the stored facts
 * @param team from 1 up, by the game type and the early alliances; observers have the number after the last team
 * @param observer whether the player seems to have only watched. A team-mate who died or left early is no observer
 * @param apm commands per minute, up to the player's last command
 * @param eapm the same without commands that merely repeat or undo the one before
 * @param commandCount selections, leaving and (for whoever saved the replay) all chat included
 * @param effectiveCommandCount the commands that count for {@code eapm}
 * @param lastCommandFrame 0 if there is no command
 * @param start empty if the map has no start location for the slot
 */
public record PlayerAnalysis(
        Player player,
        int team,
        boolean observer,
        int apm,
        int eapm,
        int commandCount,
        int effectiveCommandCount,
        int lastCommandFrame,
        Optional<StartPosition> start) {}
