package io.stormbridge.bindings.internal.stormlib;

/**
 * The properties of an archive or an entry that are asked of {@code SFileGetFileInfo}. Each has its number in
 * StormLib's enum {@code SFileInfoClass}.
 */
enum StormInfoClass {
    USER_DATA_HEADER(3),
    HEADER_OFFSET(5),
    HEADER_SIZE(6),
    HEADER(7),
    HET_OFFSET(8),
    HET_HEADER(10),
    BET_OFFSET(12),
    SIGNATURES(27),
    STRONG_SIGNATURE(30),
    ARCHIVE_SIZE(31),
    MAX_FILE_COUNT(33),
    SECTOR_SIZE(35),
    FILE_COUNT(36),
    ARCHIVE_FLAGS(39),
    HASH_INDEX(43),
    NAME_HASH1(44),
    NAME_HASH2(45),
    NAME_HASH3(46),
    LOCALE(47),
    BLOCK_INDEX(48),
    OFFSET(49),
    TIME(50),
    SIZE(51),
    STORED_SIZE(52),
    FLAGS(53),
    KEY(54);

    final int number;

    StormInfoClass(int number) {
        this.number = number;
    }
}
