package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Reads and writes the two lists of names: the switches in the SWNM section, and the sounds in the WAV section. */
public final class SwitchAndSoundSections {
    private SwitchAndSoundSections() {}

    /** Returns the names in SWNM or WAV that are not empty, by slot. */
    public static Map<Integer, String> names(MergedSections stored, SectionName section) {
        ByteBuffer table = stored.data(section);
        Map<Integer, String> names = new TreeMap<>();
        for (int slot = 0; slot < table.limit() / Integer.BYTES; slot++) {
            String name = stored.text(table, slot * Integer.BYTES, Integer.BYTES);
            if (!name.isEmpty()) {
                names.put(slot, name);
            }
        }
        return Collections.unmodifiableMap(names);
    }

    public static void writeSwitchNames(ScenarioEdit edit, Map<Integer, String> names) {
        ByteBuffer table = edit.section(SectionName.SWNM);
        int slots = table.limit() / Integer.BYTES;
        names.keySet().forEach(slot -> UnsignedFields.require(slot, 0, slots - 1, "switchNames." + slot));
        for (int slot = 0; slot < slots; slot++) {
            edit.text(table, slot * Integer.BYTES, Integer.BYTES, names.getOrDefault(slot, ""), "switchNames." + slot);
        }
    }

    /** Writes the sounds without gaps, which is safe because nothing refers to a sound by its slot. */
    public static void writeSounds(ScenarioEdit edit, List<String> sounds) {
        ByteBuffer table = edit.section(SectionName.WAV);
        int slots = table.limit() / Integer.BYTES;
        UnsignedFields.requireAtMost(sounds.size(), slots, "sounds");
        for (int slot = 0; slot < slots; slot++) {
            String name = slot < sounds.size() ? sounds.get(slot) : "";
            edit.text(table, slot * Integer.BYTES, Integer.BYTES, name, UnsignedFields.element("sounds", slot));
        }
    }
}
