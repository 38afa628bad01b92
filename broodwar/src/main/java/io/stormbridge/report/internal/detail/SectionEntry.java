package io.stormbridge.report.internal.detail;

import io.stormbridge.chk.BroodWarException;
import io.stormbridge.replay.Replay;
import io.stormbridge.replay.ShieldBattery;
import io.stormbridge.replay.TaggedSections;
import io.stormbridge.replay.internal.decode.PartReader;
import io.stormbridge.report.internal.WebColor;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * One of a replay's {@link TaggedSections} as plain values, named as in its JSON.
 *
 * @param tag its four characters
 * @param bytes its size in the file
 * @param content what it says; empty for an unknown tag
 */
public record SectionEntry(String tag, int bytes, Map<String, Object> content) {
    /**
     * Returns a replay's sections in the order of the file; of a partial replay, the sound ones.
     *
     * @throws BroodWarException if one is damaged, unless the replay is partial
     */
    public static List<SectionEntry> allOf(Replay replay) throws BroodWarException {
        TaggedSections sections = replay.sections();
        List<SectionEntry> entries = new ArrayList<>();
        for (String tag : PartReader.ifSound(replay, sections::tags).orElse(List.of())) {
            PartReader.ifSound(replay, () -> entry(sections, tag)).ifPresent(entries::add);
        }
        return List.copyOf(entries);
    }

    private static SectionEntry entry(TaggedSections sections, String tag) throws BroodWarException {
        Map<String, Object> content = new LinkedHashMap<>();
        switch (tag) {
            case "SKIN" -> sections.skins().ifPresent(skins -> content.put("unpackedBytes", skins.length));
            case "LMTS" -> sections.limits().ifPresent(limits -> describe(limits, content));
            case "BFIX" -> sections.bugFixes().ifPresent(fixes -> content.put("bugFixes", fixes));
            case "CCLR" -> sections.colors().ifPresent(colors -> describe(colors, content));
            case "GCFG" ->
                sections.gameConfig().ifPresent(config -> {
                    content.put("build", config.build());
                    content.put("time", config.time().getEpochSecond());
                });
            case "Sbat" -> sections.shieldBattery().ifPresent(game -> describe(game, content));
            default -> {}
        }
        return new SectionEntry(tag, sections.raw(tag).orElseThrow().length, Collections.unmodifiableMap(content));
    }

    private static void describe(TaggedSections.Limits limits, Map<String, Object> content) {
        content.put("images", limits.images());
        content.put("sprites", limits.sprites());
        content.put("loneSprites", limits.loneSprites());
        content.put("units", limits.units());
        content.put("bullets", limits.bullets());
        content.put("orders", limits.orders());
        content.put("fogSprites", limits.fogSprites());
    }

    private static void describe(List<OptionalInt> colors, Map<String, Object> content) {
        for (int slot = 0; slot < colors.size(); slot++) {
            String field = "slot" + slot;
            colors.get(slot).ifPresent(rgb -> content.put(field, WebColor.of(rgb)));
        }
    }

    private static void describe(ShieldBattery game, Map<String, Object> content) {
        content.put("version", game.version());
        content.put("gameId", game.gameId().toString());
        content.put("gameBuild", game.gameBuild());
        content.put("teamMainPlayers", game.teamMainPlayers());
        content.put("startingRaces", game.startingRaces());
        content.put("userIds", game.userIds());
        game.gameLogicVersion().ifPresent(version -> content.put("gameLogicVersion", version));
    }
}
