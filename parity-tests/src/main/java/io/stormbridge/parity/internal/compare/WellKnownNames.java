package io.stormbridge.parity.internal.compare;

import java.util.List;
import java.util.stream.Stream;

/**
 * The entry names that games ask for, such as {@code staredit\scenario.chk}. A protected map often lists no names, but
 * it must still have these entries for its game to load it.
 */
public final class WellKnownNames {
    private static final String INTERNAL = "(listfile) (attributes) (signature) (patch_metadata)";
    private static final String STARCRAFT = "staredit\\scenario.chk";
    private static final String DIABLO = "game hero heroitems hotkeys levelseeds additionalMissiles perml00 perml01";
    private static final String WARCRAFT3 = """
            war3map.j scripts\\war3map.j war3map.lua war3map.doo war3map.imp war3map.mmp war3map.shd war3map.w3a
            war3map.w3b war3map.w3c war3map.w3d war3map.w3e war3map.w3h war3map.w3i war3map.w3q war3map.w3r
            war3map.w3s war3map.w3t war3map.w3u war3map.wct war3map.wpm war3map.wtg war3map.wts war3mapUnits.doo
            war3mapMap.blp war3mapMap.tga war3mapPreview.tga war3mapExtra.txt war3mapMisc.txt war3mapSkin.txt
            war3campaign.w3f""";
    private static final String STARCRAFT2 = """
            DocumentHeader DocumentInfo MapInfo MapScript.galaxy Minimap.tga replay.details replay.initData
            replay.game.events replay.message.events replay.tracker.events replay.attributes.events""";

    public static final List<String> ALL = Stream.of(INTERNAL, STARCRAFT, DIABLO, WARCRAFT3, STARCRAFT2)
            .flatMap(names -> Stream.of(names.split("\\s+")))
            .toList();

    private WellKnownNames() {}
}
