package io.stormbridge.chk;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A unit, building, resource or start location that the map places. Values are as stored: real maps hold types above
 * 227, owners above 11 and positions off the map.
 *
 * @param serial the number that {@code linkedSerial} of another unit refers to
 * @param x the centre, in pixels from the left
 * @param y the centre, in pixels from the top
 * @param typeId the entry of the game's unit table
 * @param linkFlags 0x200 for a Nydus link, 0x400 for an add-on
 * @param validStates which bits of {@code states} apply
 * @param validFields which fields apply: 1 owner, 2 hit points, 4 shields, 8 energy, 0x10 resources, 0x20 hangar
 * @param owner the player, from 0; 11 is neutral
 * @param hitPointsPercent the share of full hit points
 * @param shieldsPercent the share of full shields
 * @param energyPercent the share of full energy
 * @param resources the minerals or gas left
 * @param hangarCount the number of interceptors or scarabs
 * @param states 1 cloaked, 2 burrowed, 4 lifted, 8 hallucination, 0x10 invincible
 * @param unused four bytes that the game ignores
 * @param linkedSerial the serial number of the linked unit
 */
public record Unit(
        long serial,
        int x,
        int y,
        int typeId,
        int linkFlags,
        int validStates,
        int validFields,
        int owner,
        int hitPointsPercent,
        int shieldsPercent,
        int energyPercent,
        long resources,
        int hangarCount,
        int states,
        int unused,
        long linkedSerial) {
    private static final int FIRST_MINERAL_FIELD = 176;
    private static final int LAST_MINERAL_FIELD = 178;
    private static final int GEYSER = 188;
    private static final int START_LOCATION = 214;
    private static final int OWNER_AND_VITALS = 0xF;
    private static final int RESOURCES = 0x10;
    private static final int ALL_STATES = 0x1F;
    private static final int FULL = 100;

    /** Returns an unhurt unit centred on a position in pixels. {@link Scenario#plusUnits} gives it a serial number. */
    public static Unit of(UnitType type, int owner, int x, int y) {
        return new Unit(0, x, y, type.id(), 0, ALL_STATES, OWNER_AND_VITALS, owner, FULL, FULL, FULL, 0, 0, 0, 0, 0);
    }

    /** Reads the fields in their stored order. */
    static Unit read(ByteBuffer in) {
        return new Unit(
                Integer.toUnsignedLong(in.getInt()),
                in.getChar(),
                in.getChar(),
                in.getChar(),
                in.getChar(),
                in.getChar(),
                in.getChar(),
                Byte.toUnsignedInt(in.get()),
                Byte.toUnsignedInt(in.get()),
                Byte.toUnsignedInt(in.get()),
                Byte.toUnsignedInt(in.get()),
                Integer.toUnsignedLong(in.getInt()),
                in.getChar(),
                in.getChar(),
                in.getInt(),
                Integer.toUnsignedLong(in.getInt()));
    }

    /** Returns the type, which has a name. */
    public UnitType type() {
        return new UnitType(typeId);
    }

    /** Returns a copy centred on a position in pixels. */
    public Unit withPosition(int x, int y) {
        return new Unit(
                serial,
                x,
                y,
                typeId,
                linkFlags,
                validStates,
                validFields,
                owner,
                hitPointsPercent,
                shieldsPercent,
                energyPercent,
                resources,
                hangarCount,
                states,
                unused,
                linkedSerial);
    }

    /** Returns a copy that belongs to a player, counted from 0. */
    public Unit withOwner(int owner) {
        return new Unit(
                serial,
                x,
                y,
                typeId,
                linkFlags,
                validStates,
                validFields,
                owner,
                hitPointsPercent,
                shieldsPercent,
                energyPercent,
                resources,
                hangarCount,
                states,
                unused,
                linkedSerial);
    }

    /** Returns a copy that holds this much minerals or gas. */
    public Unit withResources(long resources) {
        return new Unit(
                serial,
                x,
                y,
                typeId,
                linkFlags,
                validStates,
                validFields | RESOURCES,
                owner,
                hitPointsPercent,
                shieldsPercent,
                energyPercent,
                resources,
                hangarCount,
                states,
                unused,
                linkedSerial);
    }

    private Unit withSerial(long serial) {
        return new Unit(
                serial,
                x,
                y,
                typeId,
                linkFlags,
                validStates,
                validFields,
                owner,
                hitPointsPercent,
                shieldsPercent,
                energyPercent,
                resources,
                hangarCount,
                states,
                unused,
                linkedSerial);
    }

    /** Tells whether this is one of the three kinds of mineral field. */
    public boolean isMineralField() {
        return typeId >= FIRST_MINERAL_FIELD && typeId <= LAST_MINERAL_FIELD;
    }

    /** Tells whether this is a vespene geyser with no building on it. */
    public boolean isGeyser() {
        return typeId == GEYSER;
    }

    /** Tells whether this marks where its owner starts. */
    public boolean isStartLocation() {
        return typeId == START_LOCATION;
    }

    /** Joins two lists. An added unit whose serial number is 0 gets the lowest one that is free. */
    static List<Unit> numbered(List<Unit> old, List<Unit> added) {
        Set<Long> taken = new HashSet<>();
        old.forEach(unit -> taken.add(unit.serial()));
        added.forEach(unit -> taken.add(unit.serial()));
        List<Unit> all = new ArrayList<>(old);
        long serial = 1;
        for (Unit unit : added) {
            while (taken.contains(serial)) {
                serial++;
            }
            all.add(unit.serial() == 0 ? unit.withSerial(serial++) : unit);
        }
        return all;
    }
}
