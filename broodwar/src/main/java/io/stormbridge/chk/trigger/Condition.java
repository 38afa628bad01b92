package io.stormbridge.chk.trigger;

import io.stormbridge.chk.Location;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.internal.record.StoredCode;

/**
 * A test that a {@link Trigger} makes. Amounts are unsigned 32-bit numbers. A {@code location} is stored as a
 * location's number, from 1. Prefer the constructors that take a {@link Location}, so that no other number can get there.
 */
public sealed interface Condition {
    /** Compares the seconds left on the countdown. */
    @StoredCode(1)
    record CountdownTimer(Comparison comparison, long amount) implements Condition {}

    /** Compares how many units a player has. */
    @StoredCode(2)
    record Commands(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** Compares how many units a player has in a location. */
    @StoredCode(3)
    record Brings(PlayerGroup player, UnitType unit, int location, Comparison comparison, long amount)
            implements Condition {
        /** Takes the location itself in place of its number. */
        public Brings(PlayerGroup player, UnitType unit, Location location, Comparison comparison, long amount) {
            this(player, unit, location.number(), comparison, amount);
        }
    }

    /** Compares a player's resources. */
    @StoredCode(4)
    record Accumulates(PlayerGroup player, Resource resource, Comparison comparison, long amount)
            implements Condition {}

    /** Compares how many units a player has killed. */
    @StoredCode(5)
    record Kills(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** The current player has the most units. */
    @StoredCode(6)
    record CommandsMost(UnitType unit) implements Condition {}

    /** The current player has the most units in a location. */
    @StoredCode(7)
    record CommandsMostAt(UnitType unit, int location) implements Condition {
        /** Takes the location itself in place of its number. */
        public CommandsMostAt(UnitType unit, Location location) {
            this(unit, location.number());
        }
    }

    /** The current player has the most kills. */
    @StoredCode(8)
    record MostKills(UnitType unit) implements Condition {}

    /** The current player has the highest score. */
    @StoredCode(9)
    record HighestScore(Score score) implements Condition {}

    /** The current player has the most resources. */
    @StoredCode(10)
    record MostResources(Resource resource) implements Condition {}

    /** A switch, numbered from 0, is set or is clear. */
    @StoredCode(11)
    record Switch(int switchNumber, boolean set) implements Condition {}

    /** Compares the game seconds since the start. */
    @StoredCode(12)
    record ElapsedTime(Comparison comparison, long amount) implements Condition {}

    /** Compares how many opponents a player has left. */
    @StoredCode(14)
    record Opponents(PlayerGroup player, Comparison comparison, long amount) implements Condition {}

    /** Compares a death counter. With a player or unit out of range it reads the game's memory (EUD). */
    @StoredCode(15)
    record Deaths(PlayerGroup player, UnitType unit, Comparison comparison, long amount) implements Condition {}

    /** Compares some bits of a death counter, in Remastered. */
    @StoredCode(15)
    record MaskedDeaths(PlayerGroup player, UnitType unit, Comparison comparison, long amount, long mask)
            implements Condition {}

    /** The current player has the fewest units. */
    @StoredCode(16)
    record CommandsLeast(UnitType unit) implements Condition {}

    /** The current player has the fewest units in a location. */
    @StoredCode(17)
    record CommandsLeastAt(UnitType unit, int location) implements Condition {
        /** Takes the location itself in place of its number. */
        public CommandsLeastAt(UnitType unit, Location location) {
            this(unit, location.number());
        }
    }

    /** The current player has the fewest kills. */
    @StoredCode(18)
    record LeastKills(UnitType unit) implements Condition {}

    /** The current player has the lowest score. */
    @StoredCode(19)
    record LowestScore(Score score) implements Condition {}

    /** The current player has the least resources. */
    @StoredCode(20)
    record LeastResources(Resource resource) implements Condition {}

    /** Compares a player's score. */
    @StoredCode(21)
    record HasScore(PlayerGroup player, Score score, Comparison comparison, long amount) implements Condition {}

    /** Always holds. */
    @StoredCode(22)
    record Always() implements Condition {}

    /** Never holds. */
    @StoredCode(23)
    record Never() implements Condition {}

    /** A condition that the game skips. */
    record Disabled(Condition condition) implements Condition {}

    /** The 20 stored bytes, in hexadecimal, of a condition whose type or arguments the game does not define. */
    record Raw(String hex) implements Condition {}
}
