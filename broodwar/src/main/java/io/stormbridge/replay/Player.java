package io.stormbridge.replay;

import io.stormbridge.chk.PlayerSlot;
import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.replay.internal.decode.LobbyColors;
import java.util.List;
import java.util.Optional;

/**
 * A person or computer that took part in a game, as the replay stores it. People in Remastered's observer seats are not
 * listed. {@link Analysis#player} has the player's real team, APM and start position. What a map offers for the slot
 * before any game is a {@link PlayerSlot}.
 *
 * @param slot from 0 to 11; start locations, alliances and chat refer to it
 * @param id what commands refer to; 255 for computers, which issue none
 * @param type 1 for a computer, 2 for a human, rarely 3 (rescuable) or 7 (neutral)
 * @param race 0 Zerg, 1 Terran, 2 Protoss; {@link #knownRace()} gives it as a type
 * @param team the stored team or force, which means nothing in melee; {@code analysis.player(player).team()} is the useful one
 * @param name the long name where the replay has one
 * @param color the colour that the game shows; {@link Replay#headerColorId} has the stored number
 */
public record Player(int slot, int id, int type, int race, int team, Text name, Color color) {
    private static final int COMPUTER = 1;
    private static final int HUMAN = 2;
    private static final List<Race> RACES = List.of(Race.ZERG, Race.TERRAN, Race.PROTOSS);

    /**
     * A player's colour.
     *
     * @param id the number of the stock colour; for a colour that is none of those, the number that the header stores
     * @param rgb as 0xRRGGBB
     * @param custom whether the replay stores this very colour, as Remastered does; if not, it comes from the map's
     *     colour table
     */
    public record Color(int id, int rgb, boolean custom) {
        /** Returns the English name, if this is one of the stock colours. */
        public Optional<String> name() {
            return LobbyColors.name(id, rgb);
        }
    }

    /** Returns whether a person plays this slot. */
    public boolean isHuman() {
        return type == HUMAN;
    }

    /** Returns whether the computer plays this slot. */
    public boolean isComputer() {
        return type == COMPUTER;
    }

    /**
     * Returns {@link Race#ZERG}, {@link Race#TERRAN} or {@link Race#PROTOSS}, or empty if the file stores another
     * number. For a player who chose Random, it is the race that the game drew.
     */
    public Optional<Race> knownRace() {
        return race >= 0 && race < RACES.size() ? Optional.of(RACES.get(race)) : Optional.empty();
    }

    /** Returns {@code Z}, {@code T} or {@code P}, or {@code U} for an unknown race. */
    public char raceLetter() {
        return knownRace().map(known -> known.label().charAt(0)).orElse('U');
    }
}
