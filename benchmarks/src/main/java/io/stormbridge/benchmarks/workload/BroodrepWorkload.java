package io.stormbridge.benchmarks.workload;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.stormbridge.benchmarks.harness.CacheState;
import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.harness.ComparedSide;
import io.stormbridge.benchmarks.peer.ExternalProgram;
import io.stormbridge.benchmarks.peer.PeerProcess;
import io.stormbridge.replay.Command;
import io.stormbridge.replay.MapCache;
import io.stormbridge.replay.Replay;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times the reading of replays against native broodrep, a parser written in Rust and the fastest that we know. */
public final class BroodrepWorkload {
    /** The program of {@code benchmarks/peers/broodrep-peer.rs}. */
    public static final String LIBRARY = "broodrep-peer";

    /** broodrep's own command line. */
    public static final String COMMAND = "broodrep-cli";

    private BroodrepWorkload() {}

    /** Both sides read the file, walk every command and unpack the map, in a process that is already running. */
    public static CheckedPair againstLibrary(List<Path> files, CacheState cache) throws Exception {
        PeerProcess broodrep = new PeerProcess(LIBRARY, List.of(LIBRARY), files);
        List<String> ours = new ArrayList<>();
        for (Path file : files) {
            Replay replay = Replay.read(file);
            ours.add(replay.header().frames() + " " + decode(replay) + " " + sum(replay.mapData()));
        }
        CheckedPair.requireAgreement(files, ours, broodrep.answers());
        ComparedSide loading = ReplayWorkload.loading(files);
        long hits = MapCache.usage().hits();
        loading.jobs().get(0).call();
        CheckedPair.requireAgreement(
                "the hits of the map cache",
                MapCache.usage().hits() - hits,
                cache == CacheState.WARM ? (long) files.size() : 0L);
        return new CheckedPair(loading, broodrep.side(files.size()).precompiled());
    }

    /** The command takes one file and never unpacks the map. Its time includes the start of a process. */
    public static CheckedPair againstCommand(List<Path> files) throws Exception {
        List<ExternalProgram> broodrep = new ArrayList<>();
        for (Path file : files) {
            ExternalProgram program = new ExternalProgram(COMMAND, "--commands", file);
            String total = new String(program.output(), UTF_8).replaceFirst("(?s).*\n  Total: +(\\d+).*", "$1");
            CheckedPair.requireAgreement(file, String.valueOf(decode(Replay.read(file))), total);
            broodrep.add(program);
        }
        return new CheckedPair(
                ComparedSide.each(files, file -> decode(Replay.read(file))), ExternalProgram.side(broodrep));
    }

    /** Makes a record of each command, and returns how many there are. */
    private static long decode(Replay replay) throws IOException {
        long count = 0;
        for (Command command : replay.commands()) {
            count += command.frame() >= 0 ? 1 : 0;
        }
        return count;
    }

    /** This simple hash stands in for SHA-256, which Rust's standard library lacks. */
    private static int sum(ByteBuffer bytes) {
        int sum = 0;
        while (bytes.hasRemaining()) {
            sum = 31 * sum + (bytes.get() & 0xFF);
        }
        return sum;
    }
}
