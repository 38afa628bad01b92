package io.stormbridge.cli.frame;

import java.util.Objects;

/** The program's version. */
public final class Version {
    private Version() {}

    /** Returns the version in the jar's manifest. */
    public static String text() {
        return Objects.requireNonNullElse(Version.class.getPackage().getImplementationVersion(), "unpackaged");
    }
}
