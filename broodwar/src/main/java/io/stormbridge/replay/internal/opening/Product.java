package io.stormbridge.replay.internal.opening;

import io.stormbridge.chk.PlayerSlot.Race;
import io.stormbridge.chk.Tech;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.replay.BuildOrder.Kind;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A unit, building, tech or upgrade with its price, from {@code products.txt} and {@code research.txt}.
 *
 * @param frames how long it takes to make; 0 for research, whose end changes nothing in the model
 * @param supplyUsed the supply that it takes
 * @param supplyGiven the supply that it provides when it is finished
 * @param width in tiles; 0 unless it is a building
 * @param height in tiles; 0 unless it is a building
 * @param needs the unit type of the building that it depends on, or {@link #NOTHING}
 */
record Product(
        Kind kind,
        int id,
        String name,
        Race race,
        int minerals,
        int gas,
        int frames,
        int supplyUsed,
        int supplyGiven,
        int width,
        int height,
        ProductRole role,
        int needs) {
    static final int NOTHING = -1;

    private static final int IDS = 256;
    private static final @Nullable Product[] UNITS = new Product[IDS];
    private static final @Nullable Product[] TECHS = new Product[IDS];
    private static final @Nullable Product[] UPGRADES = new Product[IDS];

    static {
        for (List<String> row : TextTable.rows("products.txt")) {
            Product unit = parseUnit(row);
            UNITS[unit.id] = unit;
        }
        for (List<String> row : TextTable.rows("research.txt")) {
            Product research = parseResearch(row);
            @Nullable Product[] table = research.kind == Kind.TECH ? TECHS : UPGRADES;
            table[research.id] = research;
        }
    }

    /** Returns the unit or building with this id, or null if an opening cannot include it. */
    static @Nullable Product unit(int id) {
        return id < IDS ? UNITS[id] : null;
    }

    static @Nullable Product tech(int id) {
        return TECHS[id];
    }

    static @Nullable Product upgrade(int id) {
        return UPGRADES[id];
    }

    /** Returns the unit or building that a table names. */
    static Product named(String name) {
        return Objects.requireNonNull(unit(UnitType.named(name).id()), name);
    }

    boolean isSameAs(Product other) {
        return id == other.id && kind == other.kind;
    }

    boolean isResearch() {
        return kind == Kind.TECH || kind == Kind.UPGRADE;
    }

    /** Tells whether a Drone turns into this. */
    boolean usesUpDrone() {
        return race == Race.ZERG && kind == Kind.BUILDING && role != ProductRole.UPGRADED;
    }

    private static Product parseUnit(List<String> row) {
        UnitType type = UnitType.named(row.get(0));
        boolean building = !row.get(7).isEmpty();
        List<String> size = TextTable.split(building ? row.get(7) : "0x0", "x");
        return new Product(
                building ? Kind.BUILDING : Kind.UNIT,
                type.id(),
                type.name(),
                Race.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                Integer.parseInt(row.get(2)),
                Integer.parseInt(row.get(3)),
                Integer.parseInt(row.get(4)),
                Integer.parseInt(row.get(5)),
                Integer.parseInt(row.get(6)),
                Integer.parseInt(size.get(0)),
                Integer.parseInt(size.get(1)),
                row.get(8).isEmpty()
                        ? ProductRole.PLAIN
                        : ProductRole.valueOf(row.get(8).toUpperCase(Locale.ROOT)),
                parseNeeds(row.get(9)));
    }

    private static Product parseResearch(List<String> row) {
        Tech tech = Tech.find(row.get(0)).orElse(null);
        int id = tech != null ? tech.id() : Upgrade.named(row.get(0)).id();
        return new Product(
                tech != null ? Kind.TECH : Kind.UPGRADE,
                id,
                tech != null ? tech.name() : new Upgrade(id).name(),
                Race.valueOf(row.get(1).toUpperCase(Locale.ROOT)),
                Integer.parseInt(row.get(2)),
                Integer.parseInt(row.get(3)),
                0,
                0,
                0,
                0,
                0,
                ProductRole.PLAIN,
                parseNeeds(row.get(4)));
    }

    private static int parseNeeds(String name) {
        return name.isEmpty() ? NOTHING : UnitType.named(name).id();
    }
}
