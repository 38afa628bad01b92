package io.stormbridge.chk.trigger;

import io.stormbridge.chk.Location;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.Code;

/**
 * A step of a {@link Trigger}. A {@code count} goes up to 255, and 0 means all. Amounts are unsigned 32-bit numbers. A
 * {@code sound} is the name of a file in the map, and {@code millis} beside it is its length.
 *
 * <p>A {@code location} or {@code destination} is stored as a location's number, from 1. Prefer the constructors that
 * take a {@link Location}: with those, swapping a count and a location does not compile.
 */
public sealed interface Action {
    /** The current player wins. */
    @Code(1)
    record Victory() implements Action {}

    /** The current player loses. */
    @Code(2)
    record Defeat() implements Action {}

    /** Lets the trigger run again. */
    @Code(3)
    record PreserveTrigger() implements Action {}

    /** Waits. */
    @Code(4)
    record Wait(long millis) implements Action {}

    /** Pauses the game. */
    @Code(5)
    record PauseGame() implements Action {}

    /** Resumes the game. */
    @Code(6)
    record UnpauseGame() implements Action {}

    /** Shows a speaking unit, for the sound's length as changed by an amount of milliseconds. */
    @Code(7)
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
    @Code(8)
    record PlaySound(String sound, long millis) implements Action {}

    /** Shows text; with {@code alwaysDisplay}, even when subtitles are off. */
    @Code(9)
    record DisplayText(String text, boolean alwaysDisplay) implements Action {
        /** Shows text even when subtitles are off, as map editors do by default. */
        public DisplayText(String text) {
            this(text, true);
        }
    }

    /** Moves the screen. */
    @Code(10)
    record CenterView(int location) implements Action {
        /** Takes the location itself in place of its number. */
        public CenterView(Location location) {
            this(location.number());
        }
    }

    /** Creates units with the map's unit properties of that number, from 1. */
    @Code(11)
    record CreateUnitWithProperties(PlayerGroup player, UnitType unit, int count, int location, int properties)
            implements Action {
        /** Takes the location itself in place of its number. */
        public CreateUnitWithProperties(
                PlayerGroup player, UnitType unit, int count, Location location, int properties) {
            this(player, unit, count, location.number(), properties);
        }
    }

    /** Sets the objectives. */
    @Code(12)
    record SetMissionObjectives(String text) implements Action {}

    /** Changes a switch, numbered from 0. */
    @Code(13)
    record SetSwitch(int switchNumber, State state) implements Action {}

    /** Changes the countdown. */
    @Code(14)
    record SetCountdownTimer(Modifier modifier, long seconds) implements Action {}

    /** Runs the AI script with this four-letter id. */
    @Code(15)
    record RunAiScript(String script) implements Action {}

    /** Runs the AI script with this four-letter id in a location. */
    @Code(16)
    record RunAiScriptAt(String script, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public RunAiScriptAt(String script, Location location) {
            this(script, location.number());
        }
    }

    /** Ranks players by units. */
    @Code(17)
    record LeaderboardControl(String text, UnitType unit) implements Action {}

    /** Ranks players by units in a location. */
    @Code(18)
    record LeaderboardControlAt(String text, UnitType unit, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public LeaderboardControlAt(String text, UnitType unit, Location location) {
            this(text, unit, location.number());
        }
    }

    /** Ranks players by resources. */
    @Code(19)
    record LeaderboardResources(String text, Resource resource) implements Action {}

    /** Ranks players by kills. */
    @Code(20)
    record LeaderboardKills(String text, UnitType unit) implements Action {}

    /** Ranks players by score. */
    @Code(21)
    record LeaderboardPoints(String text, Score score) implements Action {}

    /** Kills all such units. */
    @Code(22)
    record KillUnit(PlayerGroup player, UnitType unit) implements Action {}

    /** Kills units in a location. */
    @Code(23)
    record KillUnitAt(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public KillUnitAt(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Removes all such units. */
    @Code(24)
    record RemoveUnit(PlayerGroup player, UnitType unit) implements Action {}

    /** Removes units in a location. */
    @Code(25)
    record RemoveUnitAt(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public RemoveUnitAt(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Changes a player's resources. */
    @Code(26)
    record SetResources(PlayerGroup player, Resource resource, Modifier modifier, long amount) implements Action {}

    /** Changes a player's score. */
    @Code(27)
    record SetScore(PlayerGroup player, Score score, Modifier modifier, long amount) implements Action {}

    /** Marks a location on the minimap. */
    @Code(28)
    record MinimapPing(int location) implements Action {
        /** Takes the location itself in place of its number. */
        public MinimapPing(Location location) {
            this(location.number());
        }
    }

    /** Shows a speaking unit. */
    @Code(29)
    record TalkingPortrait(UnitType unit, long millis) implements Action {}

    /** Silences units. */
    @Code(30)
    record MuteUnitSpeech() implements Action {}

    /** Lets units speak again. */
    @Code(31)
    record UnmuteUnitSpeech() implements Action {}

    /** Shows or hides computer players on the leaderboard. */
    @Code(32)
    record LeaderboardComputers(State state) implements Action {}

    /** Ranks players by how near they are to a number of units. */
    @Code(33)
    record GoalControl(String text, UnitType unit, long goal) implements Action {}

    /** Ranks players by how near they are to a number of units in a location. */
    @Code(34)
    record GoalControlAt(String text, UnitType unit, int location, long goal) implements Action {
        /** Takes the location itself in place of its number. */
        public GoalControlAt(String text, UnitType unit, Location location, long goal) {
            this(text, unit, location.number(), goal);
        }
    }

    /** Ranks players by how near they are to an amount of resources. */
    @Code(35)
    record GoalResources(String text, Resource resource, long goal) implements Action {}

    /** Ranks players by how near they are to a number of kills. */
    @Code(36)
    record GoalKills(String text, UnitType unit, long goal) implements Action {}

    /** Ranks players by how near they are to a score. */
    @Code(37)
    record GoalPoints(String text, Score score, long goal) implements Action {}

    /** Centres the location numbered {@code moved} on a unit in another. */
    @Code(38)
    record MoveLocation(PlayerGroup player, UnitType unit, int location, int moved) implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public MoveLocation(PlayerGroup player, UnitType unit, Location location, Location moved) {
            this(player, unit, location.number(), moved.number());
        }
    }

    /** Moves units at once. */
    @Code(39)
    record MoveUnit(PlayerGroup player, UnitType unit, int count, int location, int destination) implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public MoveUnit(PlayerGroup player, UnitType unit, int count, Location location, Location destination) {
            this(player, unit, count, location.number(), destination.number());
        }
    }

    /** Ranks players by how near they are to an amount of ore and gas. */
    @Code(40)
    record LeaderboardGreed(long goal) implements Action {}

    /** Names the map that follows. */
    @Code(41)
    record SetNextScenario(String text) implements Action {}

    /** Switches doors and traps. */
    @Code(42)
    record SetDoodadState(PlayerGroup player, UnitType unit, int location, State state) implements Action {
        /** Takes the location itself in place of its number. */
        public SetDoodadState(PlayerGroup player, UnitType unit, Location location, State state) {
            this(player, unit, location.number(), state);
        }
    }

    /** Changes whether units can be hurt. */
    @Code(43)
    record SetInvincibility(PlayerGroup player, UnitType unit, int location, State state) implements Action {
        /** Takes the location itself in place of its number. */
        public SetInvincibility(PlayerGroup player, UnitType unit, Location location, State state) {
            this(player, unit, location.number(), state);
        }
    }

    /** Creates units. */
    @Code(44)
    record CreateUnit(PlayerGroup player, UnitType unit, int count, int location) implements Action {
        /** Takes the location itself in place of its number. */
        public CreateUnit(PlayerGroup player, UnitType unit, int count, Location location) {
            this(player, unit, count, location.number());
        }
    }

    /** Changes a death counter. With a player or unit out of range it writes the game's memory (EUD). */
    @Code(45)
    record SetDeaths(PlayerGroup player, UnitType unit, Modifier modifier, long amount) implements Action {}

    /** Changes some bits of a death counter, in Remastered. */
    @Code(45)
    record SetMaskedDeaths(PlayerGroup player, UnitType unit, Modifier modifier, long amount, long mask)
            implements Action {}

    /** Sends units somewhere. */
    @Code(46)
    record IssueOrder(PlayerGroup player, UnitType unit, int location, int destination, Movement order)
            implements Action {
        /** Takes the locations themselves in place of their numbers. */
        public IssueOrder(PlayerGroup player, UnitType unit, Location location, Location destination, Movement order) {
            this(player, unit, location.number(), destination.number(), order);
        }
    }

    /** Does nothing; editors show the text. */
    @Code(47)
    record Comment(String text) implements Action {}

    /** Hands units over. */
    @Code(48)
    record GiveUnits(PlayerGroup player, UnitType unit, int count, int location, PlayerGroup newOwner)
            implements Action {
        /** Takes the location itself in place of its number. */
        public GiveUnits(PlayerGroup player, UnitType unit, int count, Location location, PlayerGroup newOwner) {
            this(player, unit, count, location.number(), newOwner);
        }
    }

    /** Sets hit points. */
    @Code(49)
    record SetHitPoints(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetHitPoints(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets energy. */
    @Code(50)
    record SetEnergy(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetEnergy(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets shields. */
    @Code(51)
    record SetShields(PlayerGroup player, UnitType unit, int count, int location, long percent) implements Action {
        /** Takes the location itself in place of its number. */
        public SetShields(PlayerGroup player, UnitType unit, int count, Location location, long percent) {
            this(player, unit, count, location.number(), percent);
        }
    }

    /** Sets what is left in mineral fields and geysers. */
    @Code(52)
    record SetResourceAmount(PlayerGroup player, int count, int location, long amount) implements Action {
        /** Takes the location itself in place of its number. */
        public SetResourceAmount(PlayerGroup player, int count, Location location, long amount) {
            this(player, count, location.number(), amount);
        }
    }

    /** Adds interceptors or scarabs. */
    @Code(53)
    record AddToHangar(PlayerGroup player, UnitType unit, int count, int location, long amount) implements Action {
        /** Takes the location itself in place of its number. */
        public AddToHangar(PlayerGroup player, UnitType unit, int count, Location location, long amount) {
            this(player, unit, count, location.number(), amount);
        }
    }

    /** Stops the countdown. */
    @Code(54)
    record PauseTimer() implements Action {}

    /** Resumes the countdown. */
    @Code(55)
    record UnpauseTimer() implements Action {}

    /** Ends the game in a draw. */
    @Code(56)
    record Draw() implements Action {}

    /** Sets how the current player regards another. */
    @Code(57)
    record SetAlliance(PlayerGroup player, Alliance alliance) implements Action {}

    /** Turns debug mode off. */
    @Code(58)
    record DisableDebugMode() implements Action {}

    /** Turns debug mode on. */
    @Code(59)
    record EnableDebugMode() implements Action {}

    /** An action that the game skips. */
    record Disabled(Action action) implements Action {}

    /** The 32 stored bytes, in hexadecimal, of an action whose type or arguments the game does not define. */
    record Raw(String hex) implements Action {}
}
