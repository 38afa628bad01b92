package io.stormbridge.benchmarks.harness;

import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Brings a process to the point where it unpacks replays with libdeflate, as any busy process does. */
public final class ZlibWarmUp {
    /** A process unpacks 32 MiB with the JDK's zlib before it loads libdeflate. */
    private static final long BYTES = 48 << 20;

    private ZlibWarmUp() {}

    /** Unpacks the replays' commands again and again, since no cache holds those. */
    public static void unpack(List<Path> replays) throws IOException {
        long unpacked = 0;
        for (int i = 0; unpacked < BYTES; i++) {
            unpacked += Replay.read(replays.get(i % replays.size()))
                    .commands()
                    .data()
                    .remaining();
        }
    }
}
