package io.stormbridge.benchmarks.workload;

import io.stormbridge.benchmarks.harness.CacheState;
import io.stormbridge.benchmarks.harness.CheckedPair;
import io.stormbridge.benchmarks.input.BenchmarkInputs;
import io.stormbridge.benchmarks.input.ScratchFolder;
import io.stormbridge.benchmarks.peer.CommitPeer;
import io.stormbridge.benchmarks.peer.PeerProcess;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Compares this checkout with an earlier commit. Each side is a {@link CommitPeer} in a JVM of its own, with the jars of
 * one of the two distributions, so nothing but those jars differs.
 */
public final class CommitWorkload {
    /** The script builds the earlier commit, and gives its distribution and its short hash in these properties. */
    private static final String FOLDER_PROPERTY = "bench.earlier.folder";

    private static final String NAME_PROPERTY = "bench.earlier.name";

    private CommitWorkload() {}

    public static boolean hasEarlier() {
        return System.getProperty(FOLDER_PROPERTY) != null;
    }

    public static String earlierName() {
        return System.getProperty(NAME_PROPERTY, "an earlier commit");
    }

    public static CheckedPair loading(List<Path> replays, CacheState cache) throws IOException {
        return compare(CommitPeer.Task.LOAD_REPLAY, cache, replays);
    }

    public static CheckedPair batch(BenchmarkInputs inputs) throws IOException {
        return compare(CommitPeer.Task.BATCH, CacheState.COLD, inputs.distinctModernReplays());
    }

    private static CheckedPair compare(CommitPeer.Task task, CacheState cache, List<Path> files) throws IOException {
        PeerProcess ours = start("checkout", BenchmarkInputs.ROOT.resolve("target/stormbridge"), task, cache, files);
        PeerProcess earlier = start("earlier", Path.of(System.getProperty(FOLDER_PROPERTY)), task, cache, files);
        CheckedPair.requireAgreement(files, ours.answers(), earlier.answers());
        return new CheckedPair(ours.side(files.size()), earlier.side(files.size()));
    }

    private static PeerProcess start(
            String name, Path distribution, CommitPeer.Task task, CacheState cache, List<Path> files)
            throws IOException {
        String classPath =
                distribution.resolve("lib") + "/*" + File.pathSeparator + BenchmarkInputs.BUILD.resolve("classes");
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xms256m", "-Xmx256m", "-XX:+UseSerialGC", "--enable-native-access=ALL-UNNAMED"));
        command.addAll(List.of(cache.jvmOption(), "-cp", classPath, CommitPeer.class.getName()));
        command.addAll(List.of(task.name(), cache.name(), ScratchFolder.create().toString()));
        return new PeerProcess(name, command, files);
    }
}
