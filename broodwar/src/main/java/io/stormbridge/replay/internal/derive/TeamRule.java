package io.stormbridge.replay.internal.derive;

import io.stormbridge.replay.GameType;
import io.stormbridge.replay.Player;
import java.util.List;

/** How a game type forms its teams. */
enum TeamRule {
    /** Players ally during the game, and the stored team means nothing. */
    ALLIANCES,
    /** Nobody can ally. */
    EACH_ALONE,
    /** The lobby fixes the teams, as in Top vs Bottom. */
    LOBBY,
    /** The lobby fixes the teams, and the members of a team command one base together. */
    SHARED_BASE,
    /** The map has forces. They may be teams, or only set the players apart from the observers. */
    FORCES;

    static TeamRule of(int gameType, List<Player> players) {
        return switch (GameType.of(gameType).orElse(GameType.NONE)) {
            case MELEE, CAPTURE_THE_FLAG, GREED, SLAUGHTER, SUDDEN_DEATH -> ALLIANCES;
            case FREE_FOR_ALL, ONE_ON_ONE, LADDER, IRON_MAN_LADDER -> EACH_ALONE;
            case TOP_VS_BOTTOM -> LOBBY;
            case TEAM_MELEE, TEAM_FREE_FOR_ALL, TEAM_CAPTURE_THE_FLAG -> SHARED_BASE;
            case USE_MAP_SETTINGS -> FORCES;
            // Leagues have game types of their own, of which only the stored teams tell anything.
            case NONE, CUSTOM -> players.stream().map(Player::team).distinct().count() > 1 ? LOBBY : ALLIANCES;
        };
    }

    boolean isFixedInLobby() {
        return this == LOBBY || this == SHARED_BASE;
    }

    boolean storesTeams() {
        return isFixedInLobby() || this == FORCES;
    }
}
