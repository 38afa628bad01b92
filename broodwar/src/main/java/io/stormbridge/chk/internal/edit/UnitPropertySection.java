package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.UnitProperties;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes the UPRP section, which holds the states in which triggers can create units. It also updates UPUS,
 * where editors note which of those slots are in use.
 */
public final class UnitPropertySection {
    private UnitPropertySection() {}

    public static List<UnitProperties> read(MergedSections stored) {
        ByteBuffer table = stored.data(SectionName.UPRP);
        List<UnitProperties> all = new ArrayList<>();
        for (int number = 1; number <= NumberedSlots.capacity(table); number++) {
            ByteBuffer slot = NumberedSlots.slot(table, number);
            if (NumberedSlots.isUsed(slot)) {
                all.add(new UnitProperties(
                        number,
                        slot.getChar(0),
                        slot.getChar(2),
                        UnsignedFields.u8(slot, 5),
                        UnsignedFields.u8(slot, 6),
                        UnsignedFields.u8(slot, 7),
                        UnsignedFields.get(slot, 8, 4),
                        slot.getChar(12),
                        slot.getChar(14)));
            }
        }
        return List.copyOf(all);
    }

    public static void write(ScenarioEdit edit, List<UnitProperties> properties) {
        ByteBuffer table = edit.section(SectionName.UPRP);
        NumberedSlots.clearOthers(table, properties, UnitProperties::number, "unitProperties")
                .forEach((number, each) -> {
                    UnitProperties value = each.value();
                    new RecordWriter(NumberedSlots.slot(table, number), each.place())
                            .put(2, value.validStates(), "validStates")
                            .put(2, value.validFields(), "validFields")
                            .skip(1)
                            .put(1, value.hitPointsPercent(), "hitPointsPercent")
                            .put(1, value.shieldsPercent(), "shieldsPercent")
                            .put(1, value.energyPercent(), "energyPercent")
                            .put(4, value.resources(), "resources")
                            .put(2, value.hangarCount(), "hangarCount")
                            .put(2, value.states(), "states");
                });
        if (edit.old().find(SectionName.UPUS).isPresent()) {
            ByteBuffer before = edit.old().data(SectionName.UPRP);
            for (int number = 1; number <= NumberedSlots.capacity(table); number++) {
                if (!NumberedSlots.slot(table, number).equals(NumberedSlots.slot(before, number))) {
                    edit.section(SectionName.UPUS)
                            .put(number - 1, (byte) (NumberedSlots.isUsed(NumberedSlots.slot(table, number)) ? 1 : 0));
                }
            }
        }
    }
}
