package io.stormbridge.benchmarks;

import io.stormbridge.benchmarks.peer.PeerProcess;
import io.stormbridge.benchmarks.workload.BroodrepWorkload;
import io.stormbridge.benchmarks.workload.CommitWorkload;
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
    SMPQ,
    BROODREP_CLI,
    BROODREP_PEER,
    EARLIER_COMMIT,
    /** The CPU time of child processes is read from {@code /proc}. */
    LINUX,
    FFM,
    /** The row's JVM runs with our native libraries turned off. */
    NO_NATIVE_CODE,
    /** Only the clock on the wall shows what a second thread gains. */
    WALL_CLOCK;

    /** Says why this is not to be had here, if so. */
    Optional<String> lack(boolean cpuTime) {
        return switch (this) {
            case STORMLIB -> unless(NativeStatus.stormLib().loaded(), "StormLib does not load");
            case NPM ->
                unless(Files.exists(PeerProcess.FOLDER.resolve("installed")), "npm has not installed the peers");
            case SCREP -> program("screp");
            case SMPQ -> program("smpq");
            case BROODREP_CLI -> program(BroodrepWorkload.COMMAND);
            case BROODREP_PEER -> program(BroodrepWorkload.LIBRARY);
            case EARLIER_COMMIT -> unless(CommitWorkload.hasEarlier(), "--against names no commit");
            case LINUX -> unless(Files.exists(Path.of("/proc/self/stat")), "it needs Linux");
            case FFM -> unless(BindingKind.FFM.suitsThisJdk(), "FFM needs JDK 22 or later");
            case NO_NATIVE_CODE -> Optional.empty();
            case WALL_CLOCK -> unless(!cpuTime, "CPU time cannot show it");
        };
    }

    private static Optional<String> unless(boolean present, String reason) {
        return present ? Optional.empty() : Optional.of(reason);
    }

    private static Optional<String> program(String name) {
        return unless(onPath(name), name + " is not on PATH");
    }

    private static boolean onPath(String program) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(":", -1))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
