package io.stormbridge.server.json;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.Force;
import io.stormbridge.chk.Location;
import io.stormbridge.chk.PlayerSlot;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.TechSettings;
import io.stormbridge.chk.Tileset;
import io.stormbridge.chk.Unit;
import io.stormbridge.chk.UnitProperties;
import io.stormbridge.chk.UnitSettings;
import io.stormbridge.chk.UpgradeSettings;
import io.stormbridge.chk.WeaponSettings;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.trigger.Briefing;
import io.stormbridge.chk.trigger.Trigger;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One top-level field of a map's JSON, with the functions that parse its value, get it from a map and set it on a map.
 * {@link #ALL} lists the fields.
 */
record ScenarioJsonField<T>(
        String name, Parser parser, Function<Scenario, T> get, BiFunction<Scenario, T, Scenario> set) {
    private static final int TILE_DIGITS = 4;

    /** In the order of the document. The version comes first, since it decides what the other edits may do. */
    static final List<ScenarioJsonField<?>> ALL = List.of(
            one("version", Integer.class, Scenario::version, Scenario::withVersion),
            one("title", String.class, Scenario::title, Scenario::withTitle),
            one("description", String.class, Scenario::description, Scenario::withDescription),
            one("tileset", Tileset.class, map -> map.chk().tileset(), Scenario::withTileset),
            fixed("width", map -> map.chk().width()),
            fixed("height", map -> map.chk().height()),
            list("players", PlayerSlot.class, Scenario::players, Scenario::withPlayers),
            list("forces", Force.class, Scenario::forces, Scenario::withForces),
            list("locations", Location.class, Scenario::locations, Scenario::withLocations),
            new ScenarioJsonField<Map<Integer, String>>(
                    "switchNames",
                    value -> ScenarioJsonValues.readMap(String.class, value.whole(), "switchNames"),
                    Scenario::switchNames,
                    Scenario::withSwitchNames),
            list("sounds", String.class, Scenario::sounds, Scenario::withSounds),
            list("triggers", Trigger.class, Scenario::triggers, Scenario::withTriggers),
            list("briefings", Briefing.class, Scenario::briefings, Scenario::withBriefings),
            list("unitProperties", UnitProperties.class, Scenario::unitProperties, Scenario::withUnitProperties),
            list("units", Unit.class, Scenario::units, Scenario::withUnits),
            list("sprites", Sprite.class, Scenario::sprites, Scenario::withSprites),
            list("unitSettings", UnitSettings.class, Scenario::unitSettings, Scenario::withUnitSettings),
            list("weaponSettings", WeaponSettings.class, Scenario::weaponSettings, Scenario::withWeaponSettings),
            list("upgradeSettings", UpgradeSettings.class, Scenario::upgradeSettings, Scenario::withUpgradeSettings),
            list("techSettings", TechSettings.class, Scenario::techSettings, Scenario::withTechSettings),
            list("tiles", String.class, ScenarioJsonField::rows, ScenarioJsonField::withRows));

    interface Parser {
        Object parse(ScenarioJsonParser.Value value) throws IOException;
    }

    static ScenarioJsonField<?> named(String name) {
        return ALL.stream()
                .filter(part -> part.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new EditRefusedException(name, "a map has no such field"));
    }

    Object read(ScenarioJsonParser.Value value) throws IOException {
        return parser.parse(value);
    }

    @SuppressWarnings("unchecked") // The value is one that this part's parser made.
    Scenario apply(Scenario map, Object value) {
        return set.apply(map, (T) value);
    }

    private static <T> ScenarioJsonField<T> one(
            String name, Class<T> type, Function<Scenario, T> get, BiFunction<Scenario, T, Scenario> set) {
        return new ScenarioJsonField<>(name, value -> ScenarioJsonValues.read(type, value.whole(), name), get, set);
    }

    private static ScenarioJsonField<Integer> fixed(String name, Function<Scenario, Integer> get) {
        return one(name, Integer.class, get, (map, value) -> {
            throw new EditRefusedException(name, "a map's size cannot be changed; it is " + get.apply(map));
        });
    }

    private static <T> ScenarioJsonField<List<T>> list(
            String name, Class<T> type, Function<Scenario, List<T>> get, BiFunction<Scenario, List<T>, Scenario> set) {
        return new ScenarioJsonField<>(
                name, value -> value.each(name, (each, place) -> ScenarioJsonValues.read(type, each, place)), get, set);
    }

    private static List<String> rows(Scenario map) {
        Chk chk = map.chk();
        List<String> rows = new ArrayList<>();
        for (int row = 0; row < chk.height(); row++) {
            int y = row;
            rows.add(IntStream.range(0, chk.width())
                    .mapToObj(x -> HexFormat.of().toHexDigits((char) chk.tile(x, y)))
                    .collect(Collectors.joining(" ")));
        }
        return rows;
    }

    private static Scenario withRows(Scenario map, List<String> rows) {
        int width = map.chk().width();
        if (rows.size() != map.chk().height()) {
            throw new EditRefusedException("tiles", "the map has " + map.chk().height() + " rows, not " + rows.size());
        }
        char[] tiles = new char[width * rows.size()];
        for (int y = 0; y < rows.size(); y++) {
            String[] ids = rows.get(y).strip().split("\\s+", -1);
            String place = UnsignedFields.element("tiles", y);
            if (ids.length != width) {
                throw new EditRefusedException(place, "a row has " + width + " tiles, not " + ids.length);
            }
            for (int x = 0; x < width; x++) {
                if (ids[x].isEmpty()
                        || ids[x].length() > TILE_DIGITS
                        || !ids[x].chars().allMatch(HexFormat::isHexDigit)) {
                    throw new EditRefusedException(place, "tile " + x + " is not up to four hexadecimal digits");
                }
                tiles[y * width + x] = (char) HexFormat.fromHexDigits(ids[x]);
            }
        }
        return map.withTiles(tiles);
    }
}
