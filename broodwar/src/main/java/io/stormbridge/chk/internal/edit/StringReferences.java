package io.stormbridge.chk.internal.edit;

import io.stormbridge.broodwar.internal.InputBytes;
import io.stormbridge.chk.BroodWarException;
import io.stormbridge.chk.BroodWarException.Reason;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.chk.internal.section.SectionName;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;

/** Finds every string number that a scenario holds, whether players or only editors see the text. */
public final class StringReferences {
    private record Column(SectionName section, int start, int width, int stride, int count) {}

    private static final List<Column> COLUMNS = List.of(
            new Column(SectionName.SPRP, 0, 2, 2, 2),
            new Column(SectionName.FORC, PlayerAndForceSections.FORCE_NAMES, 2, 2, PlayerAndForceSections.FORCES),
            new Column(SectionName.MRGN, LocationSection.NAME_OFFSET, 2, NumberedSlots.RECORD_BYTES, 255),
            new Column(SectionName.WAV, 0, 4, 4, 512),
            new Column(SectionName.SWNM, 0, 4, 4, 256),
            new Column(SectionName.UNIS, SettingsSections.UNIT_NAMES, 2, 2, SettingsSections.UNIT_TYPES),
            new Column(SectionName.UNIX, SettingsSections.UNIT_NAMES, 2, 2, SettingsSections.UNIT_TYPES));

    private StringReferences() {}

    public static SortedSet<Integer> in(MergedSections stored, Function<SectionName, ByteBuffer> sections) {
        SortedSet<Integer> numbers = new TreeSet<>();
        for (Column column : COLUMNS) {
            ByteBuffer data = sections.apply(column.section());
            int end = Math.min(data.limit(), column.start() + column.stride() * column.count());
            for (int at = column.start(); at < end; at += column.stride()) {
                numbers.add(stored.stringNumber(data, at, column.width()));
            }
        }
        for (SectionName name : List.of(SectionName.TRIG, SectionName.MBRF)) {
            TriggerSections.records(sections.apply(name)).stream()
                    .flatMap(trigger -> TriggerEntryLayout.ACTION.entries(trigger).stream())
                    .forEach(action -> {
                        numbers.add(stored.stringNumber(action, TriggerEntryLayout.TEXT, Integer.BYTES));
                        numbers.add(stored.stringNumber(action, TriggerEntryLayout.SOUND, Integer.BYTES));
                    });
        }
        return numbers.tailSet(1);
    }

    /** Refuses a map whose strings are too long together. Strings may overlap, so a small file can hold much text. */
    public static void checkTotalLength(MergedSections stored) throws BroodWarException {
        ReadOptions options = stored.options();
        long text = 0;
        for (int number : in(stored, stored::data)) {
            text += stored.strings().get(number).length;
            if (text > options.maxUnpackedBytes()) {
                throw new BroodWarException(
                        Reason.LIMIT_EXCEEDED,
                        InputBytes.label(options),
                        "the overlapping strings come to more than the limit of " + options.maxUnpackedBytes()
                                + " bytes (maxUnpackedBytes)");
            }
        }
    }
}
