package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.internal.section.RecordListView;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import io.stormbridge.chk.trigger.Briefing;
import io.stormbridge.chk.trigger.PlayerGroup;
import io.stormbridge.chk.trigger.Trigger;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Reads and writes the triggers (TRIG) and the mission briefings (MBRF).
 *
 * <p>Some maps keep values in fields that the public records do not show. Map protectors do so, and so do EUD triggers
 * ("extended unit deaths"), which reach the game's memory through death counters that are out of range. An unchanged
 * trigger therefore keeps its exact bytes, and so does each unchanged condition or action of a changed trigger.
 */
public final class TriggerSections {
    private static final int SIZE = SectionName.TRIG.size();
    private static final int FLAGS = 2368;
    private static final int OWNERS = 2372;
    private static final int GROUPS = 27;
    private static final byte BRIEFING_CONDITION = 13;
    private static final int DEATHS = 15;
    private static final int SET_DEATHS = 45;
    private static final int LAST_UNIT = 232;

    private record Changed<T>(T value, ByteBuffer data, String place) {}

    /** The records that must be written anew, and the old ones that nothing equals. */
    private record Difference<T>(List<Changed<T>> changed, List<ByteBuffer> dropped) {}

    private TriggerSections() {}

    static List<ByteBuffer> records(ByteBuffer section) {
        return new RecordListView<>(section.limit() / SIZE, i -> UnsignedFields.slice(section, i * SIZE, SIZE));
    }

    public static List<Trigger> triggers(MergedSections stored) {
        return records(stored.data(SectionName.TRIG)).stream()
                .map(data -> new Trigger(
                        owners(data),
                        TriggerEntryCodec.CONDITIONS.readAll(data, stored),
                        TriggerEntryCodec.ACTIONS.readAll(data, stored),
                        data.getInt(FLAGS)))
                .toList();
    }

    public static List<Briefing> briefings(MergedSections stored) {
        return records(stored.data(SectionName.MBRF)).stream()
                .map(data -> new Briefing(
                        owners(data), TriggerEntryCodec.BRIEFING_ACTIONS.readAll(data, stored), data.getInt(FLAGS)))
                .toList();
    }

    public static void writeTriggers(ScenarioEdit edit, List<Trigger> before, List<Trigger> after) {
        Difference<Trigger> difference = keepUnchanged(edit, SectionName.TRIG, before, after, "triggers");
        var conditions = new EntryWriter<>(TriggerEntryCodec.CONDITIONS, edit, difference.dropped());
        var actions = new EntryWriter<>(TriggerEntryCodec.ACTIONS, edit, difference.dropped());
        for (Changed<Trigger> each : difference.changed()) {
            conditions.write(each.value().conditions(), each.data(), each.place() + ".conditions");
            actions.write(each.value().actions(), each.data(), each.place() + ".actions");
            writeTail(each, each.value().owners(), each.value().flags());
        }
    }

    public static void writeBriefings(ScenarioEdit edit, List<Briefing> before, List<Briefing> after) {
        Difference<Briefing> difference = keepUnchanged(edit, SectionName.MBRF, before, after, "briefings");
        var actions = new EntryWriter<>(TriggerEntryCodec.BRIEFING_ACTIONS, edit, difference.dropped());
        for (Changed<Briefing> each : difference.changed()) {
            each.data().put(TriggerEntryLayout.CONDITION.type(), BRIEFING_CONDITION);
            actions.write(each.value().actions(), each.data(), each.place() + ".actions");
            writeTail(each, each.value().owners(), each.value().flags());
        }
    }

    /** Tells whether the map has EUD triggers, which use the death counter of a player or unit that does not exist. */
    static boolean reachMemory(MergedSections stored) {
        return records(stored.data(SectionName.TRIG)).stream()
                .anyMatch(data -> reachesMemory(data, TriggerEntryLayout.CONDITION, DEATHS)
                        || reachesMemory(data, TriggerEntryLayout.ACTION, SET_DEATHS));
    }

    private static boolean reachesMemory(ByteBuffer trigger, TriggerEntryLayout layout, int type) {
        return layout.entries(trigger).stream()
                .anyMatch(entry -> entry.get(layout.type()) == type
                        && (layout.argument("player").get(entry) >= GROUPS
                                || layout.argument("unit").get(entry) > LAST_UNIT));
    }

    private static <T> Difference<T> keepUnchanged(
            ScenarioEdit edit, SectionName name, List<T> before, List<T> after, String place) {
        List<ByteBuffer> old = records(edit.old().data(name));
        List<ByteBuffer> records = records(edit.records(name, after.size(), place));
        Map<T, Deque<ByteBuffer>> unclaimed = new LinkedHashMap<>();
        for (int i = 0; i < before.size(); i++) {
            unclaimed
                    .computeIfAbsent(before.get(i), absent -> new ArrayDeque<>())
                    .add(old.get(i));
        }
        List<Changed<T>> changed = new ArrayList<>();
        for (int i = 0; i < after.size(); i++) {
            // Records that look alike may differ in hidden fields, so one that is edited in place claims its own.
            Deque<ByteBuffer> equal = unclaimed.getOrDefault(after.get(i), new ArrayDeque<>());
            boolean inPlace = before.size() == after.size() && before.get(i).equals(after.get(i));
            ByteBuffer kept = inPlace ? old.get(i) : equal.peek();
            equal.poll();
            if (kept != null) {
                records.get(i).put(0, kept, 0, SIZE);
            } else {
                changed.add(new Changed<>(after.get(i), records.get(i), UnsignedFields.element(place, i)));
            }
        }
        return new Difference<>(
                changed, unclaimed.values().stream().flatMap(Deque::stream).toList());
    }

    private static List<PlayerGroup> owners(ByteBuffer data) {
        return IntStream.range(0, GROUPS)
                .filter(id -> data.get(OWNERS + id) != 0)
                .mapToObj(PlayerGroup::new)
                .toList();
    }

    private static void writeTail(Changed<?> record, List<PlayerGroup> owners, int flags) {
        record.data().putInt(FLAGS, flags);
        for (PlayerGroup owner : owners) {
            UnsignedFields.require(owner.id(), 0, GROUPS - 1, record.place() + ".owners");
            record.data().put(OWNERS + owner.id(), (byte) 1);
        }
    }

    private static final class EntryWriter<T> {
        private final TriggerEntryCodec<T> codec;
        private final ScenarioEdit edit;
        private final Map<T, Deque<ByteBuffer>> unclaimed = new HashMap<>();

        EntryWriter(TriggerEntryCodec<T> codec, ScenarioEdit edit, List<ByteBuffer> dropped) {
            this.codec = codec;
            this.edit = edit;
            for (ByteBuffer trigger : dropped) {
                for (ByteBuffer entry : codec.layout().entries(trigger)) {
                    unclaimed
                            .computeIfAbsent(codec.read(entry, edit.old()), absent -> new ArrayDeque<>())
                            .add(entry);
                }
            }
        }

        void write(List<T> values, ByteBuffer trigger, String place) {
            UnsignedFields.requireAtMost(values.size(), codec.layout().capacity(), place);
            for (int i = 0; i < values.size(); i++) {
                ByteBuffer entry = codec.layout().entry(trigger, i);
                Deque<ByteBuffer> equal = unclaimed.get(values.get(i));
                if (equal == null || equal.isEmpty()) {
                    codec.write(values.get(i), entry, edit, UnsignedFields.element(place, i));
                } else {
                    entry.put(0, equal.remove(), 0, entry.limit());
                }
            }
        }
    }
}
