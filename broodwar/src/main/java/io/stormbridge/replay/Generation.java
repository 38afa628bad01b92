package io.stormbridge.replay;

/** The versions of the replay file format. A replay does not store the game's patch number, only its format. */
public enum Generation {
    /** Files from before 1.08, signed {@code qeRS}. */
    EARLY,
    /** 1.08 to 1.16.1. */
    LEGACY,
    /** 1.18 to 1.20. */
    MODERN,
    /** 1.21 and later, signed {@code seRS}. */
    MODERN_1_21;

    /** Returns whether this is 1.18 or later: packed with zlib, with its text in UTF-8. */
    public boolean isModern() {
        return this == MODERN || this == MODERN_1_21;
    }
}
