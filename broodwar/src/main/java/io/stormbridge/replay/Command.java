package io.stormbridge.replay;

import io.stormbridge.chk.Tech;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import java.util.List;

/**
 * One command that a player gave, such as to move or to build. A replay also records commands that the game
 * refused. Most commands apply to the selected units. A tag is the number of one unit in one game. A replay does not
 * say what type of unit a tag stands for.
 *
 * <pre>{@code
 * for (Command command : replay.commands()) {
 *     if (command instanceof Command.Train train) {
 *         System.out.println(train.frame() + " " + train.unit().name());
 *     }
 * }
 * }</pre>
 */
public sealed interface Command {
    /** Returns the command as the file has it, with its bytes. */
    RawCommand raw();

    /** Returns the frame in which the command was given. */
    default int frame() {
        return raw().frame();
    }

    /** Returns the {@link Player#id()} of who gave the command. For chat, that is whoever saved the replay. */
    default int playerId() {
        return raw().playerId();
    }

    /** Returns what the command does. */
    default CommandType type() {
        return raw().type();
    }

    /** What a {@link Select} does to the selection. */
    enum SelectMode {
        REPLACE,
        ADD,
        REMOVE
    }

    /** What a {@link Hotkey} does with its group. */
    enum HotkeyAction {
        ASSIGN,
        SELECT,
        ADD,
        /** A number that the game does not use. */
        UNKNOWN
    }

    /**
     * Changes which units are selected.
     *
     * @param raw as stored
     * @param mode what happens to the selection so far
     * @param tags the units
     */
    record Select(RawCommand raw, SelectMode mode, List<Integer> tags) implements Command {
        /** Copies the list. */
        public Select {
            tags = List.copyOf(tags);
        }
    }

    /**
     * Places a building, an add-on or a Nydus exit.
     *
     * @param raw as stored
     * @param order how it is built
     * @param tileX the left edge, in tiles
     * @param tileY the top edge, in tiles
     * @param unit the building
     */
    record Build(RawCommand raw, Order order, int tileX, int tileY, UnitType unit) implements Command {}

    /**
     * Lands a building. The file stores this as a {@link CommandType#BUILD}.
     *
     * @param raw as stored
     * @param tileX the left edge, in tiles
     * @param tileY the top edge, in tiles
     * @param unit the building
     */
    record Land(RawCommand raw, int tileX, int tileY, UnitType unit) implements Command {}

    /**
     * Lifts a building off.
     *
     * @param raw as stored
     * @param x in pixels
     * @param y in pixels
     */
    record LiftOff(RawCommand raw, int x, int y) implements Command {}

    /**
     * Adds a unit to the queue of the selected building.
     *
     * @param raw as stored
     * @param unit the unit
     */
    record Train(RawCommand raw, UnitType unit) implements Command {}

    /**
     * Takes a unit out of a queue.
     *
     * @param raw as stored
     * @param place from 0 to 4, or 254 for the last
     */
    record CancelTrain(RawCommand raw, int place) implements Command {}

    /**
     * Turns the selected Zerg units, or the selected Zerg building, into another kind.
     *
     * @param raw as stored
     * @param unit what they become
     */
    record Morph(RawCommand raw, UnitType unit) implements Command {}

    /**
     * Starts to research a tech.
     *
     * @param raw as stored
     * @param tech the tech
     */
    record Research(RawCommand raw, Tech tech) implements Command {}

    /**
     * Starts the next level of an upgrade.
     *
     * @param raw as stored
     * @param upgrade the upgrade
     */
    record StartUpgrade(RawCommand raw, Upgrade upgrade) implements Command {}

    /**
     * Lets the game choose the order that suits a target.
     *
     * @param raw as stored
     * @param x in pixels
     * @param y in pixels
     * @param targetTag the unit that is aimed at, or 0 for the ground
     * @param unit the type of a target under the fog of war; mostly {@code None}
     * @param queued whether it waits for the earlier orders
     */
    record RightClick(RawCommand raw, int x, int y, int targetTag, UnitType unit, boolean queued) implements Command {}

    /**
     * Gives an order that needs a target, such as an attack or a spell.
     *
     * @param raw as stored
     * @param x in pixels
     * @param y in pixels
     * @param targetTag the unit that is aimed at, or 0 for the ground
     * @param unit the type of a target under the fog of war; mostly {@code None}
     * @param order the order
     * @param queued whether it waits for the earlier orders
     */
    record TargetedOrder(RawCommand raw, int x, int y, int targetTag, UnitType unit, Order order, boolean queued)
            implements Command {}

    /**
     * Gives an order without a target that can wait its turn, such as Stop, Siege or Burrow; see {@link #type()}.
     *
     * @param raw as stored
     * @param queued whether it waits for the earlier orders
     */
    record Queueable(RawCommand raw, boolean queued) implements Command {}

    /**
     * Unloads one unit.
     *
     * @param raw as stored
     * @param tag the passenger
     */
    record Unload(RawCommand raw, int tag) implements Command {}

    /**
     * Uses a numbered group of units.
     *
     * @param raw as stored
     * @param action what is done with the group
     * @param group from 0 to 9, rarely more
     */
    record Hotkey(RawCommand raw, HotkeyAction action, int group) implements Command {}

    /**
     * Sets who sees what the player sees.
     *
     * @param raw as stored
     * @param slots their {@link Player#slot()}s
     */
    record Vision(RawCommand raw, List<Integer> slots) implements Command {
        /** Copies the list. */
        public Vision {
            slots = List.copyOf(slots);
        }
    }

    /**
     * Sets whom the player treats as allies.
     *
     * @param raw as stored
     * @param slots their {@link Player#slot()}s, which include the player's own and the neutral 11
     * @param sharedVictory whether the player is willing to win together with allies
     */
    record Alliance(RawCommand raw, List<Integer> slots, boolean sharedVictory) implements Command {
        /** Copies the list. */
        public Alliance {
            slots = List.copyOf(slots);
        }
    }

    /**
     * Marks a place on the minimap.
     *
     * @param raw as stored
     * @param x in pixels
     * @param y in pixels
     */
    record MinimapPing(RawCommand raw, int x, int y) implements Command {}

    /**
     * Says something.
     *
     * @param raw as stored
     * @param slot the speaker's {@link Player#slot()}, or 128 to 131 for Remastered's observer seats
     * @param text what was said
     */
    record Chat(RawCommand raw, int slot, Text text) implements Command {}

    /**
     * Changes the speed of the game.
     *
     * @param raw as stored
     * @param speed from 0 (slowest) to 6 (fastest)
     */
    record GameSpeed(RawCommand raw, int speed) implements Command {}

    /**
     * Changes how long commands are delayed.
     *
     * @param raw as stored
     * @param latency 0 low, 1 high, 2 extra high
     */
    record Latency(RawCommand raw, int latency) implements Command {}

    /**
     * Enters a cheat.
     *
     * @param raw as stored
     * @param codes what is typed for each flag that is set; a flag without a name is given in hexadecimal
     */
    record Cheat(RawCommand raw, List<String> codes) implements Command {
        /** Copies the list. */
        public Cheat {
            codes = List.copyOf(codes);
        }
    }

    /**
     * Leaves the game.
     *
     * @param raw as stored
     * @param reason 1 quit, 2 defeat, 3 victory, 4 finished, 5 draw, 6 dropped
     */
    record LeaveGame(RawCommand raw, int reason) implements Command {}

    /**
     * Has no arguments, as Stim, or belongs to the lobby or the network; see {@link #type()}.
     *
     * @param raw as stored
     */
    record Plain(RawCommand raw) implements Command {}

    /**
     * Has an unknown id, or is cut short. Its payload is the rest of its group.
     *
     * @param raw as stored
     */
    record Unknown(RawCommand raw) implements Command {}
}
