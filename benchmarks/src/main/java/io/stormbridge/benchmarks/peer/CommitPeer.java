package io.stormbridge.benchmarks.peer;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.OperatingSystemMXBean;
import io.stormbridge.benchmarks.harness.CacheState;
import io.stormbridge.benchmarks.harness.ZlibWarmUp;
import io.stormbridge.chk.ReadOptions;
import io.stormbridge.repasm.RepAsm;
import io.stormbridge.replay.MapCache;
import io.stormbridge.server.batch.Batch;
import io.stormbridge.server.batch.BatchListener;
import io.stormbridge.server.batch.BatchOptions;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The program that does one commit's side of a comparison, as a {@link PeerProcess}. It runs on the jars of any commit
 * from 16da2a4 on, so it must keep to calls which that release has.
 */
public final class CommitPeer {
    /** The work that is timed. */
    public enum Task {
        LOAD_REPLAY,
        BATCH
    }

    /** Both commits do this at the same time, before the warm-up that every benchmark has. */
    private static final long EXTRA_WARM_UP_NANOS = 2_000_000_000;

    private static final boolean HAS_MAP_CACHE =
            CommitPeer.class.getResource("/io/stormbridge/replay/MapCache.class") != null;

    private final Task task;
    private final CacheState cache;
    private final Path scratch;
    private final List<Path> files;

    private CommitPeer(String[] arguments) {
        task = Task.valueOf(arguments[0]);
        cache = CacheState.valueOf(arguments[1]);
        scratch = Path.of(arguments[2]);
        files = Arrays.stream(arguments).skip(3).map(Path::of).toList();
    }

    /** Takes a task, a cache state, a folder to write in, and the files. */
    public static void main(String[] arguments) throws IOException {
        CommitPeer peer = new CommitPeer(arguments);
        ZlibWarmUp.unpack(peer.files);
        for (long start = System.nanoTime(); System.nanoTime() - start < EXTRA_WARM_UP_NANOS; ) {
            peer.pass();
        }
        BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        for (String request; (request = requests.readLine()) != null; ) {
            System.out.println(request.equals("cpu") ? String.valueOf(peer.cpuTime()) : String.join("\t", peer.pass()));
        }
    }

    /** A batch works on threads of its own, so only the time of the whole process includes it. */
    private long cpuTime() {
        return task == Task.BATCH
                ? ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class)
                        .getProcessCpuTime()
                : ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    }

    /** Goes through all the files, and returns for each a result that the two commits must agree on. */
    private List<String> pass() throws IOException {
        if (cache == CacheState.COLD && HAS_MAP_CACHE) {
            MapCache.clear();
        }
        return task == Task.BATCH
                ? batch()
                : files.stream().map(CommitPeer::loadReplay).toList();
    }

    private static String loadReplay(Path file) {
        return String.valueOf(RepAsm.loadReplay(file).value().numPlayer());
    }

    private List<String> batch() throws IOException {
        Path folder = Files.createTempDirectory(scratch, "batch");
        try (Batch batch =
                Batch.open(folder, new BatchOptions(0, Optional.empty(), false, 1, ReadOptions.defaults()))) {
            String replays = batch.run(files, new SilentListener()).replays() + " replays";
            return Collections.nCopies(files.size(), replays);
        }
    }

    private static final class SilentListener implements BatchListener {
        @Override
        public void advanced(long bytes) {}

        @Override
        public void noted(String message) {}
    }
}
