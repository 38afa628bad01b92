package io.stormbridge.content.internal;

/** The kinds of file that {@link ContentSniffer} recognises. A recognised file may still turn out to be damaged. */
public enum ContentKind {
    REPLAY("a replay"),
    /** An MPQ archive with a StarCraft scenario in it. */
    MAP("a map"),
    SCENARIO("a bare scenario"),
    /** Any other MPQ archive. */
    ARCHIVE("an MPQ archive"),
    ZIP("a zip pack"),
    SEVEN_ZIP("a 7z pack"),
    TAR("a tar pack"),
    GZIP("a gzip file"),
    BZIP2("a bzip2 file"),
    XZ("an xz file"),
    RAR("a RAR pack"),
    ZSTANDARD("a Zstandard file"),
    UNKNOWN("of no known kind");

    private final String description;

    ContentKind(String description) {
        this.description = description;
    }

    /** Returns the words that complete "it is". */
    public String description() {
        return description;
    }

    /** Tells whether such a file only wraps other files, whether or not we can unpack it. */
    public boolean isPack() {
        return switch (this) {
            case ZIP, SEVEN_ZIP, TAR, GZIP, BZIP2, XZ, RAR, ZSTANDARD -> true;
            case REPLAY, MAP, SCENARIO, ARCHIVE, UNKNOWN -> false;
        };
    }
}
