package io.stormbridge.chk.internal.section;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.stormbridge.internal.LittleEndian;

/** The scenario sections that this library reads or writes, each with its four-character name and its size. */
public enum SectionName {
    VER("VER ", 2),
    VCOD("VCOD", 1040),
    ERA("ERA ", 2),
    DIM("DIM ", 4),
    SPRP("SPRP", 4),
    FORC("FORC", 20),
    COLR("COLR", 8),
    CRGB("CRGB", 32),
    UNIS("UNIS", 4048),
    UNIX("UNIx", 4168),
    OWNR("OWNR", 12),
    IOWN("IOWN", 12),
    SIDE("SIDE", 12),
    PUNI("PUNI", 5700),
    UPGR("UPGR", 1748),
    PUPX("PUPx", 2318),
    PTEC("PTEC", 912),
    PTEX("PTEx", 1672),
    UPGS("UPGS", 598),
    UPGX("UPGx", 794),
    TECS("TECS", 216),
    TECX("TECx", 396),
    UPRP("UPRP", 1280),
    UPUS("UPUS", 64),
    SWNM("SWNM", 1024),
    WAV("WAV ", 4),
    MRGN("MRGN", 1),
    TILE("TILE", 2),
    UNIT("UNIT", 36),
    THG2("THG2", 10),
    TRIG("TRIG", 2400),
    MBRF("MBRF", 2400),
    MTXM("MTXM", 0),
    STR("STR ", 2),
    STRX("STRx", 4);

    private final String text;
    private final int tag;
    private final int size;

    SectionName(String text, int size) {
        this.text = text;
        this.tag = LittleEndian.i32(text.getBytes(US_ASCII), 0);
        this.size = size;
    }

    /** Returns the name without its padding. */
    public String text() {
        return text.strip();
    }

    int tag() {
        return tag;
    }

    /** Returns the size of a fixed section, of one record of a list, or of the shortest copy that is overlaid. */
    public int size() {
        return size;
    }
}
