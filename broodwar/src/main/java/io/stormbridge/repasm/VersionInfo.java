package io.stormbridge.repasm;

/**
 * RepASM's guess at the game's version.
 *
 * @param subversion the 13 of 1.13b
 * @param revision the code of the name's last character if that is a revision, as in 1.13b and 1.15.2; otherwise 0
 * @param versionName such as {@code 1.13b}
 */
public record VersionInfo(int subversion, int revision, String versionName) {
    /** Returns the number before the dot, which is always 1. */
    public int version() {
        return 1;
    }

    /** Returns the three numbers as one that sorts. */
    public int code() {
        return version() << 16 | subversion << 8 | revision;
    }
}
