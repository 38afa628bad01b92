package io.stormbridge.sample;

import static io.stormbridge.fixture.ChkBuilder.join;
import static io.stormbridge.fixture.ChkBuilder.u16;

import io.stormbridge.fixture.ChkBuilder;
import java.util.Arrays;

/** The sections that an editor writes for Use Map Settings games, with everything left to the game's defaults. */
final class MapSettings {
    private static final int PLAYERS = 12;
    private static final int UNITS = 228;
    private static final int UPGRADES = 61;
    private static final int UPGRADES_WITH_THREE_LEVELS = 16;
    private static final int TECHS = 44;
    private static final int LOCATION_BYTES = 20;
    private static final int LOCATIONS_BEFORE_ANYWHERE = 63;

    private MapSettings() {}

    static void addTo(ChkBuilder map, int pixels) {
        byte[] topLevels = ones(UPGRADES, UPGRADES);
        Arrays.fill(topLevels, 0, UPGRADES_WITH_THREE_LEVELS, (byte) 3);
        byte[] anywhere = u16(0, 0, 0, 0, pixels, 0, pixels, 0, 0, 0);
        map.with("PUNI", rules(ones(UNITS, UNITS), 1))
                .with("PUPx", rules(topLevels, 2))
                .with("PTEx", rules(ones(TECHS, TECHS), 2))
                .with("UNIx", ones(UNITS, 4168))
                .with("UPGx", ones(UPGRADES, 794))
                .with("TECx", ones(TECHS, 396))
                .with("MRGN", Arrays.copyOf(join(new byte[LOCATIONS_BEFORE_ANYWHERE * LOCATION_BYTES], anywhere), 5100))
                .with("UPRP", new byte[1280])
                .with("TRIG", new byte[0])
                .with("MBRF", new byte[0]);
    }

    /** Returns a table in which every player follows the common arrays: this one, and then zeros. */
    private static byte[] rules(byte[] common, int arrays) {
        int cells = PLAYERS * common.length;
        return join(new byte[arrays * cells], Arrays.copyOf(common, arrays * common.length), ones(cells, cells));
    }

    private static byte[] ones(int count, int size) {
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, 0, count, (byte) 1);
        return bytes;
    }
}
