package io.stormbridge.chk;

import io.stormbridge.chk.internal.Fields;
import io.stormbridge.chk.internal.SectionName;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * Reads and writes the UPRP section, which holds the states in which triggers can create units. It also updates UPUS,
 * where editors note which of those slots are in use.
 */
final class UnitPropertySection {
    private UnitPropertySection() {}

    static List<UnitProperties> read(Stored stored) {
        ByteBuffer table = stored.data(SectionName.UPRP);
        List<UnitProperties> all = new ArrayList<>();
        for (int number = 1; number <= NumberedSlots.capacity(table); number++) {
            ByteBuffer slot = NumberedSlots.slot(table, number);
            if (NumberedSlots.isUsed(slot)) {
                all.add(new UnitProperties(
                        number,
                        slot.getChar(0),
                        slot.getChar(2),
                        Fields.u8(slot, 5),
                        Fields.u8(slot, 6),
                        Fields.u8(slot, 7),
                        Fields.get(slot, 8, 4),
                        slot.getChar(12),
                        slot.getChar(14)));
            }
        }
        return List.copyOf(all);
    }

    static void write(Edit edit, List<UnitProperties> properties) {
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
