package io.stormbridge.chk.trigger;

import io.stormbridge.chk.Location;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.Code;

/**
 * A test that a {@link Trigger} makes. Amounts are unsigned 32-bit numbers. A {@code location} is stored as a
 * location's number, from 1. Prefer the constructors that take a {@link Location}, so that no other number can get there.
 */
public sealed interface Condition {
    /** Compares the seconds left on the countdown. */
    @Code(1)
    record CountdownTimer(Comparison comparison, long amount) implements Condition {}

    /** Compares how many units a player has. */
    @Code(2)
    record Commands(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** Compares how many units a player has in a location. */
    @Code(3)
    record Brings(PlayerGroup player, UnitType unit, int location, Comparison comparison, long amount)
            implements Condition {
        /** Takes the location itself in place of its number. */
        public Brings(PlayerGroup player, UnitType unit, Location location, Comparison comparison, long amount) {
            this(player, unit, location.number(), comparison, amount);
        }
    }

    /** Compares a player's resources. */
    @Code(4)
    record Accumulates(PlayerGroup player, Resource resource, Comparison comparison, long amount)
            implements Condition {}

    /** Compares how many units a player has killed. */
    @Code(5)
    record Kills(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** The current player has the most units. */
    @Code(6)
    record CommandsMost(UnitType unit) implements Condition {}

    /** The current player has the most units in a location. */
    @Code(7)
    record CommandsMostAt(UnitType unit, int location) implements Condition {
        /** Takes the location itself in place of its number. */
        public CommandsMostAt(UnitType unit, Location location) {
            this(unit, location.number());
        }
    }

    /** The current player has the most kills. */
    @Code(8)
    record MostKills(UnitType unit) implements Condition {}

    /** The current player has the highest score. */
    @Code(9)
    record HighestScore(Score score) implements Condition {}

    /** The current player has the most resources. */
    @Code(10)
    record MostResources(Resource resource) implements Condition {}

    /** A switch, numbered from 0, is set or is clear. */
    @Code(11)
    record Switch(int switchNumber, boolean set) implements Condition {}

    /** Compares the game seconds since the start. */
    @Code(12)
    record ElapsedTime(Comparison comparison, long amount) implements Condition {}

    /** Compares how many opponents a player has left. */
    @Code(14)
    record Opponents(PlayerGroup player, Comparison comparison, long amount) implements Condition {}

    /** Compares a death counter. With a player or unit out of range it reads the game's memory (EUD). */
    @Code(15)
    record Deaths(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** Compares some bits of a death counter, in Remastered. */
    @Code(15)
    record MaskedDeaths(PlayerGroup player, UnitType unit, Comparison comparison, long amount, long mask)
            implements Condition {}

    /** The current player has the fewest units. */
    @Code(16)
    record CommandsLeast(UnitType unit) implements Condition {}

    /** The current player has the fewest units in a location. */
    @Code(17)
    record CommandsLeastAt(UnitType unit, int location) implements Condition {
        /** Takes the location itself in place of its number. */
        public CommandsLeastAt(UnitType unit, Location location) {
            this(unit, location.number());
        }
    }

    /** The current player has the fewest kills. */
    @Code(18)
    record LeastKills(UnitType unit) implements Condition {}

    /** The current player has the lowest score. */
    @Code(19)
    record LowestScore(Score score) implements Condition {}

    /** The current player has the least resources. */
    @Code(20)
    record LeastResources(Resource resource) implements Condition {}

    /** Compares a player's score. */
    @Code(21)
    record HasScore(PlayerGroup player, Score score, Comparison comparison, long amount) implements Condition {}

    /** Always holds. */
    @Code(22)
    record Always() implements Condition {}

    /** Never holds. */
    @Code(23)
    record Never() implements Condition {}

    /** A condition that the game skips. */
    record Disabled(Condition condition) implements Condition {}

    /** The 20 stored bytes, in hexadecimal, of a condition whose type or arguments the game does not define. */
    record Raw(String hex) implements Condition {}
}
