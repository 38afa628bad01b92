package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.peer.NodePeer;
import io.stormbridge.bindings.NativeStatus;
import io.stormbridge.bindings.internal.link.BindingKind;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;

/** A tool or setting that a row needs. A row is skipped, with the reason, if this machine lacks one. */
enum Prerequisite {
    STORMLIB,
    NPM,
    SCREP,
    FFM,
    /** The row's JVM runs with our native libraries turned off. */
    NO_NATIVE_CODE,
    /** Only the clock on the wall shows what a second thread gains. */
    WALL_CLOCK;

    /** Says why this is not to be had here, if so. */
    Optional<String> lack(boolean cpuTime) {
        return switch (this) {
            case STORMLIB -> unless(NativeStatus.stormLib().loaded(), "StormLib does not load");
            case NPM -> unless(Files.exists(NodePeer.FOLDER.resolve("installed")), "npm has not installed the peers");
            case SCREP -> unless(onPath("screp"), "screp is not on PATH");
            case FFM -> unless(BindingKind.FFM.suitsThisJdk(), "FFM needs JDK 22 or later");
            case NO_NATIVE_CODE -> Optional.empty();
            case WALL_CLOCK -> unless(!cpuTime, "CPU time cannot show it");
        };
    }

    private static Optional<String> unless(boolean present, String reason) {
        return present ? Optional.empty() : Optional.of(reason);
    }

    private static boolean onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
