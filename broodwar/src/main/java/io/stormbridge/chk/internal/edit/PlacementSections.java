package io.stormbridge.chk.internal.edit;

import io.stormbridge.chk.EditRefusedException;
import io.stormbridge.chk.Sprite;
import io.stormbridge.chk.Unit;
import io.stormbridge.chk.internal.section.SectionName;
import io.stormbridge.chk.internal.section.UnsignedFields;
import java.nio.ByteBuffer;
import java.util.List;

/** Writes the sections for what is placed on the map: units (UNIT), sprites (THG2) and tiles (MTXM and TILE). */
public final class PlacementSections {
    private PlacementSections() {}

    public static void writeUnits(ScenarioEdit edit, List<Unit> units) {
        ByteBuffer data = edit.records(SectionName.UNIT, units.size(), "units");
        int size = SectionName.UNIT.size();
        for (int i = 0; i < units.size(); i++) {
            Unit unit = units.get(i);
            new RecordWriter(UnsignedFields.slice(data, i * size, size), UnsignedFields.element("units", i))
                    .put(4, unit.serial(), "serial")
                    .put(2, unit.x(), "x")
                    .put(2, unit.y(), "y")
                    .put(2, unit.typeId(), "type")
                    .put(2, unit.linkFlags(), "linkFlags")
                    .put(2, unit.validStates(), "validStates")
                    .put(2, unit.validFields(), "validFields")
                    .put(1, unit.owner(), "owner")
                    .put(1, unit.hitPointsPercent(), "hitPointsPercent")
                    .put(1, unit.shieldsPercent(), "shieldsPercent")
                    .put(1, unit.energyPercent(), "energyPercent")
                    .put(4, unit.resources(), "resources")
                    .put(2, unit.hangarCount(), "hangarCount")
                    .put(2, unit.states(), "states")
                    .put(4, Integer.toUnsignedLong(unit.unused()), "unused")
                    .put(4, unit.linkedSerial(), "linkedSerial");
        }
    }

    public static void writeSprites(ScenarioEdit edit, List<Sprite> sprites) {
        ByteBuffer data = edit.records(SectionName.THG2, sprites.size(), "sprites");
        int size = SectionName.THG2.size();
        for (int i = 0; i < sprites.size(); i++) {
            Sprite sprite = sprites.get(i);
            new RecordWriter(UnsignedFields.slice(data, i * size, size), UnsignedFields.element("sprites", i))
                    .put(2, sprite.typeId(), "typeId")
                    .put(2, sprite.x(), "x")
                    .put(2, sprite.y(), "y")
                    .put(1, sprite.owner(), "owner")
                    .put(1, sprite.unused(), "unused")
                    .put(2, sprite.flags(), "flags");
        }
    }

    /**
     * Writes both copies of the terrain. The game reads MTXM, but map editors read TILE, and would undo a change to
     * MTXM alone.
     */
    public static void writeTiles(ScenarioEdit edit, char[] tiles) {
        char[] old = edit.old().chk().tiles();
        if (tiles.length != old.length) {
            throw new EditRefusedException("tiles", "the map has " + old.length + " tiles, not " + tiles.length);
        }
        for (SectionName name : List.of(SectionName.MTXM, SectionName.TILE)) {
            if (edit.old().find(name).isPresent()) {
                ByteBuffer data = edit.section(name);
                for (int i = 0; i < tiles.length; i++) {
                    if (tiles[i] != old[i]) {
                        data.putChar(i * Short.BYTES, tiles[i]);
                    }
                }
            }
        }
    }
}
