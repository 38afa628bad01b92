package io.stormbridge.chk.trigger;

import io.stormbridge.chk.Location;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.record.StoredCode;

/**
 * A step of a {@link Trigger}. A {@code count} goes up to 255, and 0 means all. Amounts are unsigned 32-bit numbers. A
 * {@code sound} is the name of a file in the map, and {@code millis} beside it is its length.
 *
 * <p>A {@code location} or {@code destination} is stored as a location's number, from 1. Prefer the constructors that
 * take a {@link Location}: with those, swapping a count and a location does not compile.
 */
public sealed interface Action {
    /** The current player wins. */
    @StoredCode(1)
    record Victory() implements Action {}

    /** The current player loses. */
    @StoredCode(2)
    record Defeat() implements Action {}

    /** Lets the trigger run again. */
    @StoredCode(3)
    record PreserveTrigger() implements Action {}

    /** Waits. */
    @StoredCode(4)
    record Wait(long millis) implements Action {}

    /** Pauses the game. */
    @StoredCode(5)
    record PauseGame() implements Action {}

    /** Resumes the game. */
    @StoredCode(6)
    record UnpauseGame() implements Action {}

    /** Shows a speaking unit, for the sound's length as changed by an amount of milliseconds. */
    @StoredCode(7)
    record Transmission(
            String text,
            UnitType unit,
            int location,
            String sound,
            long millis,
            Modifier modifier,
            long amount,
            boolean alwaysDisplay)
            implements Action {
        /** Takes the location itself in place of its number. */
        public Transmission(
                String text,
                UnitType unit,
                Location location,
                String sound,
                long millis,
                Modifier modifier,
                long amount,
                boolean alwaysDisplay) {
            this(text, unit, location.number(), sound, millis, modifier, amount, alwaysDisplay);
        }
    }

    /** Plays a sound. */
    @StoredCode(8)
    record PlaySound(String sound, long millis) implements Action {}

    /** Shows text; with {@code alwaysDisplay}, even when subtitles are off. */
    @StoredCode(9)
    record DisplayText(String text, boolean alwaysDisplay) implements Action {
        /** Shows text even when subtitles are off, as map editors do by default. */
        public DisplayText(String text) {
            this(text, true);
        }
    }

    /** Moves the screen. */
    @StoredCode(10)
    record CenterView(int location) implements Action {
        /** Takes the location itself in place of its number. */
        public CenterView(Location location) {
            this(location.number());
        }
    }

    /** Creates units with the map's unit properties of that number, from 1. */
    @StoredCode(11)
    record CreateUnitWithProperties(PlayerGroup player, UnitType unit, int count, int location, int properties)
            implements Action {
        /** Takes the location itself in place of its number. */
        public CreateUnitWithProperties(
                PlayerGroup player, UnitType unit, int count, Location location, int properties) {
            this(player, unit, count, location.number(), properties);
        }
    }

    /** Sets the objectives. */
    @StoredCode(12)
    record SetMissionObjectives(String text) implements Action {}

    /** Changes a switch, numbered from 0. */
    @StoredCode(13)
    record SetSwitch(int switchNumber, State state) implements Action {}

    /** Changes the countdown. */
    @StoredCode(14)
    record SetCountdownTimer(Modifier modifier, long seconds) implements Action {}

    /** Runs the AI script with this four-letter id. */
    @StoredCode(15)
    record RunAiScript(String script) implements Action {}

    /** Runs the AI script with this four-letter id in a location. */
    @StoredCode(16)
    record RunAiScriptAt(String script, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public RunAiScriptAt(String script, Location location) {
            this(script, location.number());
        }
    }

    /** Ranks players by units. */
    @StoredCode(17)
    record LeaderboardControl(String text, UnitType unit) implements Action {}

    /** Ranks players by units in a location. */
    @StoredCode(18)
    record LeaderboardControlAt(String text, UnitType unit, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public LeaderboardControlAt(String text, UnitType unit, Location location) {
            this(text, unit, location.number());
        }
    }

    /** Ranks players by resources. */
    @StoredCode(19)
    record LeaderboardResources(String text, Resource resource) implements Action {}

    /** Ranks players by kills. */
    @StoredCode(20)
    record LeaderboardKills(String text, UnitType unit) implements Action {}

    /** Ranks players by score. */
    @StoredCode(21)
    record LeaderboardPoints(String text, Score score) implements Action {}

    /** Kills all such units. */
    @StoredCode(22)
    record KillUnit(PlayerGroup player, UnitType unit) implements Action {}

    /** Kills units in a location. */
    @StoredCode(23)
    record KillUnitAt(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public KillUnitAt(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Removes all such units. */
    @StoredCode(24)
    record RemoveUnit(PlayerGroup player, UnitType unit) implements Action {}

    /** Removes units in a location. */
    @StoredCode(25)
    record RemoveUnitAt(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public RemoveUnitAt(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Changes a player's resources. */
    @StoredCode(26)
    record SetResources(PlayerGroup player, Resource resource, Modifier modifier, long amount) implements Action {}

    /** Changes a player's score. */
    @StoredCode(27)
    record SetScore(PlayerGroup player, Score score, Modifier modifier, long amount) implements Action {}

    /** Marks a location on the minimap. */
    @StoredCode(28)
    record MinimapPing(int location) implements Action {
        /** Takes the location itself in place of its number. */
        public MinimapPing(Location location) {
            this(location.number());
        }
    }

    /** Shows a speaking unit. */
    @StoredCode(29)
    record TalkingPortrait(UnitType unit, long millis) implements Action {}

    /** Silences units. */
    @StoredCode(30)
    record MuteUnitSpeech() implements Action {}

    /** Lets units speak again. */
    @StoredCode(31)
    record UnmuteUnitSpeech() implements Action {}

    /** Shows or hides computer players on the leaderboard. */
    @StoredCode(32)
    record LeaderboardComputers(State state) implements Action {}

    /** Ranks players by how near they are to a number of units. */
    @StoredCode(33)
    record GoalControl(String text, UnitType unit, long goal) implements Action {}

    /** Ranks players by how near they are to a number of units in a location. */
    @StoredCode(34)
    record GoalControlAt(String text, UnitType unit, int location, long goal) implements Action {
        /** Takes the location itself in place of its number. */
        public GoalControlAt(String text, UnitType unit, Location location, long goal) {
            this(text, unit, location.number(), goal);
        }
    }

    /** Ranks players by how near they are to an amount of resources. */
    @StoredCode(35)
    record GoalResources(String text, Resource resource, long goal) implements Action {}

    /** Ranks players by how near they are to a number of kills. */
    @StoredCode(36)
    record GoalKills(String text, UnitType unit, long goal) implements Action {}

    /** Ranks players by how near they are to a score. */
    @StoredCode(37)
    record GoalPoints(String text, Score score, long goal) implements Action {}

    /** Centres the location numbered {@code moved} on a unit in another. */
    @StoredCode(38)
    record MoveLocation(PlayerGroup player, UnitType unit, int location, int moved) implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public MoveLocation(PlayerGroup player, UnitType unit, Location location, Location moved) {
            this(player, unit, location.number(), moved.number());
        }
    }

    /** Moves units at once. */
    @StoredCode(39)
    record MoveUnit(PlayerGroup player, UnitType unit, int count, int location, int destination) implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public MoveUnit(PlayerGroup player, UnitType unit, int count, Location location, Location destination) {
            this(player, unit, count, location.number(), destination.number());
        }
    }

    /** Ranks players by how near they are to an amount of ore and gas. */
    @StoredCode(40)
    record LeaderboardGreed(long goal) implements Action {}

    /** Names the map that follows. */
    @StoredCode(41)
    record SetNextScenario(String text) implements Action {}

    /** Switches doors and traps. */
    @StoredCode(42)
    record SetDoodadState(PlayerGroup player, UnitType unit, int location, State state) implements Action {
        /** Takes the location itself in place of its number. */
        public SetDoodadState(PlayerGroup player, UnitType unit, Location location, State state) {
            this(player, unit, location.number(), state);
        }
    }

    /** Changes whether units can be hurt. */
    @StoredCode(43)
    record SetInvincibility(PlayerGroup player, UnitType unit, int location, State state) implements Action {
        /** Takes the location itself in place of its number. */
        public SetInvincibility(PlayerGroup player, UnitType unit, Location location, State state) {
            this(player, unit, location.number(), state);
        }
    }

    /** Creates units. */
    @StoredCode(44)
    record CreateUnit(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public CreateUnit(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Changes a death counter. With a player or unit out of range it writes the game's memory (EUD). */
    @StoredCode(45)
    record SetDeaths(PlayerGroup player, UnitType unit, Modifier modifier, long amount) implements Action {}

    /** Changes some bits of a death counter, in Remastered. */
    @StoredCode(45)
    record SetMaskedDeaths(PlayerGroup player, UnitType unit, Modifier modifier, long amount, long mask)
            implements Action {}

    /** Sends units somewhere. */
    @StoredCode(46)
    record IssueOrder(PlayerGroup player, UnitType unit, int location, int destination, Movement order)
            implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public IssueOrder(PlayerGroup player, UnitType unit, Location location, Location destination, Movement order) {
            this(player, unit, location.number(), destination.number(), order);
        }
    }

    /** Does nothing; editors show the text. */
    @StoredCode(47)
    record Comment(String text) implements Action {}

    /** Hands units over. */
    @StoredCode(48)
    record GiveUnits(PlayerGroup player, UnitType unit, int count, int location, PlayerGroup newOwner)
            implements Action {
        /** Takes the location itself in place of its number. */
        public GiveUnits(PlayerGroup player, UnitType unit, int count, Location location, PlayerGroup newOwner) {
            this(player, unit, count, location.number(), newOwner);
        }
    }

    /** Sets hit points. */
    @StoredCode(49)
    record SetHitPoints(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetHitPoints(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets energy. */
    @StoredCode(50)
    record SetEnergy(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetEnergy(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets shields. */
    @StoredCode(51)
    record SetShields(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetShields(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets what is left in mineral fields and geysers. */
    @StoredCode(52)
    record SetResourceAmount(PlayerGroup player, int count, int location, long amount) implements Action {
        /** Takes the location itself in place of its number. */
        public SetResourceAmount(PlayerGroup player, int count, Location location, long amount) {
            this(player, count, location.number(), amount);
        }
    }

    /** Adds interceptors or scarabs. */
    @StoredCode(53)
    record AddToHangar(PlayerGroup player, UnitType unit, int count, int location, long amount) implements Action {
        /** Takes the location itself in place of its number. */
        public AddToHangar(PlayerGroup player, UnitType unit, int count, Location location, long amount) {
            this(player, unit, count, location.number(), amount);
        }
    }

    /** Stops the countdown. */
    @StoredCode(54)
    record PauseTimer() implements Action {}

    /** Resumes the countdown. */
    @StoredCode(55)
    record UnpauseTimer() implements Action {}

    /** Ends the game in a draw. */
    @StoredCode(56)
    record Draw() implements Action {}

    /** Sets how the current player regards another. */
    @StoredCode(57)
    record SetAlliance(PlayerGroup player, Alliance alliance) implements Action {}

    /** Turns debug mode off. */
    @StoredCode(58)
    record DisableDebugMode() implements Action {}

    /** Turns debug mode on. */
    @StoredCode(59)
    record EnableDebugMode() implements Action {}

    /** An action that the game skips. */
    record Disabled(Action action) implements Action {}

    /** The 32 stored bytes, in hexadecimal, of an action whose type or arguments the game does not define. */
    record Raw(String hex) implements Action {}
}
