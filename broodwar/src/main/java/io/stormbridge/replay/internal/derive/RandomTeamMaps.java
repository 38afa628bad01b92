package io.stormbridge.replay.internal.derive;

import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Recognises, by their names, the maps whose triggers assign the teams at random. */
final class RandomTeamMaps {
    private static final Set<String> NAMES = Set.of(
            "big game hunters",
            "(xb2) big game hunters",
            "(xsc) big game hunters",
            "xb19 big game hunters",
            "big game hunters  =c.r=",
            "hunters kespa soulclan ai",
            ":da hunters ai",
            "(xb) xing qiu da zhan [ht]",
            "ai ]the[ hunters",
            "ai ]the[ big game hunter");
    private static final List<String> PREFIXES = List.of("j_big game hunters", "王牌猎人", "우산국");
    private static final List<String> FRAGMENTS = List.of(
            "[ai]",
            "ai hunters",
            "bgh random teams",
            "big game hunters [r]",
            "new super random team",
            "new super ◆random team",
            "fa§te§t random team",
            "random forces",
            "zidongfenzu",
            "zidong fenzu",
            "hongtu",
            "宏图",
            "随机分组",
            "随机组队",
            "逼组");

    private RandomTeamMaps() {}

    static boolean includes(String mapName) {
        StringBuilder printable = new StringBuilder();
        mapName.codePoints().filter(RandomTeamMaps::isPrintable).forEach(printable::appendCodePoint);
        String name = printable.toString().toLowerCase(Locale.ROOT).strip();
        return NAMES.contains(name)
                || PREFIXES.stream().anyMatch(name::startsWith)
                || FRAGMENTS.stream().anyMatch(name::contains);
    }

    private static boolean isPrintable(int c) {
        return !Character.isISOControl(c) && Character.getType(c) != Character.FORMAT;
    }
}
