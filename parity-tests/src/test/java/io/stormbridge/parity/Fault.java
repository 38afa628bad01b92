package io.stormbridge.parity;

/** A fault that {@link FaultyEngine} can have, and the field in which the harness must report it. */
enum Fault {
    REFUSES_TO_OPEN("open"),
    WRONG_SECTOR_SIZE("info.sectorSize"),
    DROPS_A_ROW("listing"),
    REVERSES_ROWS("listing.order"),
    WRONG_LOCALE("entry.locale"),
    FINDS_NOTHING("find"),
    IGNORES_HET("find"),
    FLIPS_A_BYTE("read.content"),
    DROPS_THE_LAST_BYTE("read.content"),
    FLIPS_A_BYTE_BY_NAME("readByName.content"),
    FLIPS_A_STREAMED_BYTE("stream.content"),
    FAILS_A_CHECKSUM("verify"),
    SEES_A_SIGNATURE("signature"),
    REFUSES_TO_READ("read"),
    WRONG_KIND_OF_ERROR("read"),
    THROWS_UNCHECKED("read"),
    DIES("read"),
    HANGS("read");

    final String field;

    Fault(String field) {
        this.field = field;
    }
}
