package io.stormbridge.chk;

import java.util.AbstractList;
import java.util.List;
import java.util.Optional;
import java.util.RandomAccess;
import java.util.function.Predicate;

/**
 * An unmodifiable list of a map's units, in file order, that can be narrowed step by step.
 *
 * <pre>{@code
 * map.units().ofType("Nydus Canal").ownedBy(0).within(Area.ofTiles(0, 0, 32, 32));
 * }</pre>
 */
public final class Units extends AbstractList<Unit> implements RandomAccess {
    private static final int NYDUS_OR_ADD_ON = 0x600;

    private final List<Unit> all;
    private final List<Unit> chosen;

    Units(List<Unit> all, List<Unit> chosen) {
        this.all = all;
        this.chosen = chosen;
    }

    /** Returns the first unit with this serial number. */
    public Optional<Unit> bySerial(long serial) {
        return stream().filter(unit -> unit.serial() == serial).findFirst();
    }

    /** Keeps the units of a type. */
    public Units ofType(UnitType type) {
        return where(unit -> unit.typeId() == type.id());
    }

    /** Keeps the units of the type that is {@linkplain UnitType#named named} so. */
    public Units ofType(String name) {
        return ofType(UnitType.named(name));
    }

    /** Keeps the units of a player, counted from 0. */
    public Units ownedBy(int player) {
        return where(unit -> unit.owner() == player);
    }

    /** Keeps the units whose centre lies in an area. */
    public Units within(Area area) {
        return where(unit -> area.contains(unit.x(), unit.y()));
    }

    /** Returns a unit's add-on, the building of an add-on, or the other end of a Nydus canal, anywhere on the map. */
    public Optional<Unit> linkedTo(Unit unit) {
        if ((unit.linkFlags() & NYDUS_OR_ADD_ON) == 0) {
            return Optional.empty();
        }
        // The serial number 0 mostly stands for none, so such a unit counts only if it links back.
        return all.stream()
                .filter(other -> !other.equals(unit) && other.serial() == unit.linkedSerial())
                .filter(other -> other.serial() != 0 || other.linkedSerial() == unit.serial())
                .findFirst();
    }

    @Override
    public Unit get(int index) {
        return chosen.get(index);
    }

    @Override
    public int size() {
        return chosen.size();
    }

    private Units where(Predicate<Unit> test) {
        return new Units(all, stream().filter(test).toList());
    }
}
