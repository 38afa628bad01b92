package io.stormbridge.cli.support;

import java.util.Objects;

/** Reads the program's version from the manifest of its jar. */
public final class ProgramVersion {
    private ProgramVersion() {}

    /** Returns the version in the jar's manifest. */
    public static String text() {
        return Objects.requireNonNullElse(ProgramVersion.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
