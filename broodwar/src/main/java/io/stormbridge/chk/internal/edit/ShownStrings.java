package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.SectionIndex;
import io.stormbridge.chk.internal.section.SectionName;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

/**
 * Finds the strings that players see: the title, the description, the names of forces and units, and the text of
 * triggers and briefings. These decide which encoding is detected, because the other strings are often junk that a map
 * protector left.
 */
public final class ShownStrings {
    private static final int ACTIONS = 320;
    private static final int ACTIONS_END = 2368;
    private static final int ACTION_BYTES = 32;
    private static final int ACTION_TYPE = 26;

    /** Transmission, display text, objectives, and the leaderboards with and without a goal. */
    private static final int[] TRIGGER_TEXT_ACTIONS = {7, 9, 12, 17, 18, 19, 20, 21, 33, 34, 35, 36, 37};

    /** Text, objectives and transmission. */
    private static final int[] BRIEFING_TEXT_ACTIONS = {3, 4, 8};

    private final Set<Integer> uses = new LinkedHashSet<>();

    private ShownStrings() {}

    /** Returns the strings' numbers, those of the title and the description first. */
    public static Set<Integer> shown(SectionIndex index) {
        ShownStrings finder = new ShownStrings();
        index.lastOrTrimmed(SectionName.SPRP).ifPresent(data -> finder.addRun(data, 0, 2));
        index.lastOrTrimmed(SectionName.FORC)
                .ifPresent(
                        data -> finder.addRun(data, PlayerAndForceSections.FORCE_NAMES, PlayerAndForceSections.FORCES));
        index.last(SectionName.UNIX).or(() -> index.last(SectionName.UNIS)).ifPresent(finder::addUnitNames);
        index.eachCopy(SectionName.TRIG).forEach(data -> finder.addActions(data, TRIGGER_TEXT_ACTIONS));
        index.eachCopy(SectionName.MBRF).forEach(data -> finder.addActions(data, BRIEFING_TEXT_ACTIONS));
        return finder.uses;
    }

    private void addRun(ByteBuffer data, int start, int count) {
        for (int i = 0; i < count; i++) {
            add(data, start + i * Short.BYTES);
        }
    }

    private void addUnitNames(ByteBuffer settings) {
        for (int type = 0; type < SettingsSections.UNIT_TYPES; type++) {
            boolean usesDefaults = settings.get(type) != 0;
            if (!usesDefaults) {
                add(settings, SettingsSections.UNIT_NAMES + type * Short.BYTES);
            }
        }
    }

    private void addActions(ByteBuffer triggers, int[] textActions) {
        for (int trigger = 0; trigger < triggers.limit(); trigger += SectionName.TRIG.size()) {
            for (int action = trigger + ACTIONS; action < trigger + ACTIONS_END; action += ACTION_BYTES) {
                int type = triggers.get(action + ACTION_TYPE);
                if (type == 0) {
                    break;
                }
                if (Arrays.binarySearch(textActions, type) >= 0) {
                    add(triggers, action + TriggerEntryLayout.TEXT);
                }
            }
        }
    }

    private void add(ByteBuffer data, int at) {
        uses.add((int) data.getChar(at));
    }
}
