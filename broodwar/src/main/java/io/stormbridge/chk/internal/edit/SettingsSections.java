package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.PerPlayer;
import io.stormbridge.chk.Tech;
import io.stormbridge.chk.TechSettings;
import io.stormbridge.chk.TechSettings.Availability;
import io.stormbridge.chk.UnitSettings;
import io.stormbridge.chk.UnitType;
import io.stormbridge.chk.Upgrade;
import io.stormbridge.chk.UpgradeSettings;
import io.stormbridge.chk.UpgradeSettings.Levels;
import io.stormbridge.chk.WeaponSettings;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Reads and writes a map's settings for units, weapons, upgrades and techs, such as costs and hit points. These
 * sections store one array for each field, indexed by id. Most exist in two forms: one for the original game, and a
 * longer one for Brood War.
 */
public final class SettingsSections {
    static final int UNIT_TYPES = 228;
    static final int UNIT_NAMES = 3192;

    private static final int HIT_POINTS = 228;
    private static final int SHIELDS = 1140;
    private static final int ARMOR = 1596;
    private static final int BUILD_TIME = 1824;
    private static final int MINERALS = 2280;
    private static final int GAS = 2736;
    private static final int DAMAGE = 3648;
    private static final double HIT_POINT_STEPS = 256;
    private static final int UPGRADES_WITH_THREE_LEVELS = 16;

    /** One edition's sections for a subject, and how many ids they hold. */
    private record Table(SectionName costs, SectionName rules, int count) {}

    private static final List<Table> UNITS = List.of(
            new Table(SectionName.UNIX, SectionName.PUNI, UNIT_TYPES),
            new Table(SectionName.UNIS, SectionName.PUNI, UNIT_TYPES));
    private static final List<Table> WEAPONS = List.of(
            new Table(SectionName.UNIX, SectionName.PUNI, 130), new Table(SectionName.UNIS, SectionName.PUNI, 100));
    private static final List<Table> UPGRADES = List.of(
            new Table(SectionName.UPGX, SectionName.PUPX, 61), new Table(SectionName.UPGS, SectionName.UPGR, 46));
    private static final List<Table> TECHS = List.of(
            new Table(SectionName.TECX, SectionName.PTEX, 44), new Table(SectionName.TECS, SectionName.PTEC, 24));

    private static final PerPlayerLayout<Boolean> BUILDABLE =
            new PerPlayerLayout<>(1, id -> true, bytes -> bytes[0] != 0, value -> new int[] {value ? 1 : 0});
    private static final PerPlayerLayout<Levels> LEVELS = new PerPlayerLayout<>(
            2,
            id -> new Levels(0, id < UPGRADES_WITH_THREE_LEVELS ? 3 : 1),
            bytes -> new Levels(bytes[1], bytes[0]),
            value -> new int[] {value.max(), value.start()});
    private static final PerPlayerLayout<Availability> AVAILABILITY = new PerPlayerLayout<>(
            2,
            id -> Availability.ENABLED,
            bytes -> bytes[1] != 0
                    ? Availability.RESEARCHED
                    : bytes[0] != 0 ? Availability.ENABLED : Availability.DISABLED,
            value -> new int[] {value == Availability.DISABLED ? 0 : 1, value == Availability.RESEARCHED ? 1 : 0});

    private interface EntryWriter<T> {
        void write(Table table, int id, T was, T now, String place);
    }

    private SettingsSections() {}

    public static List<UnitSettings> units(MergedSections stored) {
        Table table = inForce(stored, UNITS).get(0);
        ByteBuffer data = costs(stored, table);
        List<PerPlayer<Boolean>> buildable = BUILDABLE.read(stored, table.rules(), table.count());
        return IntStream.range(0, table.count())
                .mapToObj(id -> new UnitSettings(
                        new UnitType(id),
                        data.get(id) != 0,
                        stored.text(data, UNIT_NAMES + 2 * id, 2),
                        UnsignedFields.get(data, HIT_POINTS + 4 * id, 4) / HIT_POINT_STEPS,
                        data.getChar(SHIELDS + 2 * id),
                        UnsignedFields.u8(data, ARMOR + id),
                        data.getChar(BUILD_TIME + 2 * id),
                        data.getChar(MINERALS + 2 * id),
                        data.getChar(GAS + 2 * id),
                        buildable.get(id)))
                .toList();
    }

    public static void writeUnits(ScenarioEdit edit, List<UnitSettings> changes) {
        update(
                edit,
                UNITS,
                units(edit.old()),
                changes,
                each -> each.unit().id(),
                "unitSettings",
                (table, id, was, now, place) -> {
                    ByteBuffer data = costs(edit, table, id, now.useDefaults());
                    edit.text(data, UNIT_NAMES + 2 * id, 2, now.name(), place + ".name");
                    double steps = now.hitPoints() * HIT_POINT_STEPS;
                    if (!(steps >= 0 && steps <= UnsignedFields.max(4))) {
                        throw new EditRefusedException(
                                place + ".hitPoints", "must be from 0 to 16777215, not " + now.hitPoints());
                    }
                    UnsignedFields.put(data, HIT_POINTS + 4 * id, 4, Math.round(steps), place + ".hitPoints");
                    UnsignedFields.put(data, SHIELDS + 2 * id, 2, now.shields(), place + ".shields");
                    UnsignedFields.put(data, ARMOR + id, 1, now.armor(), place + ".armor");
                    UnsignedFields.put(data, BUILD_TIME + 2 * id, 2, now.buildTime(), place + ".buildTime");
                    UnsignedFields.put(data, MINERALS + 2 * id, 2, now.minerals(), place + ".minerals");
                    UnsignedFields.put(data, GAS + 2 * id, 2, now.gas(), place + ".gas");
                    if (!now.buildable().equals(was.buildable())) {
                        BUILDABLE.write(edit, table.rules(), table.count(), id, now.buildable(), place + ".buildable");
                    }
                });
    }

    public static List<WeaponSettings> weapons(MergedSections stored) {
        Table table = inForce(stored, WEAPONS).get(0);
        ByteBuffer data = costs(stored, table);
        return IntStream.range(0, table.count())
                .mapToObj(id -> new WeaponSettings(
                        id, data.getChar(DAMAGE + 2 * id), data.getChar(DAMAGE + 2 * (table.count() + id))))
                .toList();
    }

    public static void writeWeapons(ScenarioEdit edit, List<WeaponSettings> changes) {
        update(
                edit,
                WEAPONS,
                weapons(edit.old()),
                changes,
                WeaponSettings::weapon,
                "weaponSettings",
                (table, id, was, now, place) -> {
                    ByteBuffer data = edit.section(table.costs(), costs(edit.old(), table));
                    UnsignedFields.put(data, DAMAGE + 2 * id, 2, now.damage(), place + ".damage");
                    UnsignedFields.put(
                            data,
                            DAMAGE + 2 * (table.count() + id),
                            2,
                            now.damagePerUpgrade(),
                            place + ".damagePerUpgrade");
                });
    }

    public static List<UpgradeSettings> upgrades(MergedSections stored) {
        Table table = inForce(stored, UPGRADES).get(0);
        ByteBuffer data = costs(stored, table);
        List<PerPlayer<Levels>> levels = LEVELS.read(stored, table.rules(), table.count());
        return IntStream.range(0, table.count())
                .mapToObj(id -> new UpgradeSettings(
                        new Upgrade(id),
                        data.get(id) != 0,
                        data.getChar(cell(table, 0, id)),
                        data.getChar(cell(table, 1, id)),
                        data.getChar(cell(table, 2, id)),
                        data.getChar(cell(table, 3, id)),
                        data.getChar(cell(table, 4, id)),
                        data.getChar(cell(table, 5, id)),
                        levels.get(id)))
                .toList();
    }

    public static void writeUpgrades(ScenarioEdit edit, List<UpgradeSettings> changes) {
        update(
                edit,
                UPGRADES,
                upgrades(edit.old()),
                changes,
                each -> each.upgrade().id(),
                "upgradeSettings",
                (table, id, was, now, place) -> {
                    ByteBuffer data = costs(edit, table, id, now.useDefaults());
                    UnsignedFields.put(data, cell(table, 0, id), 2, now.minerals(), place + ".minerals");
                    UnsignedFields.put(
                            data, cell(table, 1, id), 2, now.mineralsPerLevel(), place + ".mineralsPerLevel");
                    UnsignedFields.put(data, cell(table, 2, id), 2, now.gas(), place + ".gas");
                    UnsignedFields.put(data, cell(table, 3, id), 2, now.gasPerLevel(), place + ".gasPerLevel");
                    UnsignedFields.put(data, cell(table, 4, id), 2, now.time(), place + ".time");
                    UnsignedFields.put(data, cell(table, 5, id), 2, now.timePerLevel(), place + ".timePerLevel");
                    if (!now.levels().equals(was.levels())) {
                        LEVELS.write(edit, table.rules(), table.count(), id, now.levels(), place + ".levels");
                    }
                });
    }

    public static List<TechSettings> techs(MergedSections stored) {
        Table table = inForce(stored, TECHS).get(0);
        ByteBuffer data = costs(stored, table);
        List<PerPlayer<Availability>> availability = AVAILABILITY.read(stored, table.rules(), table.count());
        return IntStream.range(0, table.count())
                .mapToObj(id -> new TechSettings(
                        new Tech(id),
                        data.get(id) != 0,
                        data.getChar(cell(table, 0, id)),
                        data.getChar(cell(table, 1, id)),
                        data.getChar(cell(table, 2, id)),
                        data.getChar(cell(table, 3, id)),
                        availability.get(id)))
                .toList();
    }

    public static void writeTechs(ScenarioEdit edit, List<TechSettings> changes) {
        update(
                edit,
                TECHS,
                techs(edit.old()),
                changes,
                each -> each.tech().id(),
                "techSettings",
                (table, id, was, now, place) -> {
                    ByteBuffer data = costs(edit, table, id, now.useDefaults());
                    UnsignedFields.put(data, cell(table, 0, id), 2, now.minerals(), place + ".minerals");
                    UnsignedFields.put(data, cell(table, 1, id), 2, now.gas(), place + ".gas");
                    UnsignedFields.put(data, cell(table, 2, id), 2, now.time(), place + ".time");
                    UnsignedFields.put(data, cell(table, 3, id), 2, now.energy(), place + ".energy");
                    if (!now.availability().equals(was.availability())) {
                        AVAILABILITY.write(
                                edit, table.rules(), table.count(), id, now.availability(), place + ".availability");
                    }
                });
    }

    private static <T> void update(
            ScenarioEdit edit,
            List<Table> editions,
            List<T> old,
            List<T> changes,
            ToIntFunction<T> idOf,
            String list,
            EntryWriter<T> writer) {
        List<Table> tables = inForce(edit.old(), editions);
        BitSet seen = new BitSet();
        for (int i = 0; i < changes.size(); i++) {
            T now = changes.get(i);
            int id = idOf.applyAsInt(now);
            String place = UnsignedFields.element(list, i);
            if (id < 0 || id >= old.size()) {
                throw new EditRefusedException(place, "this map has the ids 0 to " + (old.size() - 1) + ", not " + id);
            }
            if (seen.get(id)) {
                throw new EditRefusedException(place, "the id " + id + " is listed twice");
            }
            seen.set(id);
            for (Table table : tables) {
                if (id < table.count() && !now.equals(old.get(id))) {
                    writer.write(table, id, old.get(id), now, place);
                }
            }
        }
    }

    /** A hybrid map plays in both games, each of which reads its own tables. Brood War's come first. */
    private static List<Table> inForce(MergedSections stored, List<Table> editions) {
        if (stored.version() >= MergedSections.BROOD_WAR) {
            return editions.subList(0, 1);
        }
        boolean hybrid = stored.version() >= MergedSections.HYBRID
                && stored.find(editions.get(0).costs()).isPresent();
        return hybrid ? editions : editions.subList(1, 2);
    }

    /** A map without the section uses the defaults throughout. */
    private static ByteBuffer costs(MergedSections stored, Table table) {
        return stored.find(table.costs()).orElseGet(() -> {
            ByteBuffer blank = UnsignedFields.allocate(table.costs().size());
            int ids = table.rules() == SectionName.PUNI ? UNIT_TYPES : table.count();
            IntStream.range(0, ids).forEach(id -> blank.put(id, (byte) 1));
            return blank;
        });
    }

    private static ByteBuffer costs(ScenarioEdit edit, Table table, int id, boolean useDefaults) {
        ByteBuffer data = edit.section(table.costs(), costs(edit.old(), table));
        return (data.get(id) != 0) == useDefaults ? data : data.put(id, (byte) (useDefaults ? 1 : 0));
    }

    /** The 16-bit arrays follow the flags, at an even offset. */
    private static int cell(Table table, int array, int id) {
        return table.count() + table.count() % 2 + Short.BYTES * (array * table.count() + id);
    }
}
