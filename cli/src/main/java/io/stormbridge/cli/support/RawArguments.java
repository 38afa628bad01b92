package io.stormbridge.cli.support;

import io.stormbridge.bindings.internal.windows.WideArguments;
import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.internal.PathBytes;
import io.stormbridge.mpq.MpqNames;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * Recovers command-line arguments that the JVM could not decode, such as an entry name from an old Korean map, and
 * turns arguments into paths without losing those bytes.
 */
public final class RawArguments {
    private RawArguments() {}

    /** Gets back the bytes that the JVM replaced, as {@link MpqNames} spells them. Linux and Windows have them to give. */
    public static String[] exact(String[] args) {
        if (OperatingSystem.isWindows()) {
            return WideArguments.restore(args);
        }
        if (String.join("", args).indexOf('\uFFFD') < 0) {
            return args;
        }
        try {
            String[] all = MpqNames.decode(Files.readAllBytes(Path.of("/proc/self/cmdline")))
                    .split("\0", -1);
            int end = all.length - 1;
            return end < args.length ? args : Arrays.copyOfRange(all, end - args.length, end);
        } catch (IOException e) {
            return args;
        }
    }

    /** Returns the path that an argument names. */
    public static Path path(String argument) {
        return PathBytes.resolve(Path.of(""), argument);
    }
}
