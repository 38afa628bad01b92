package io.stormbridge.parity.internal.worker;

import io.stormbridge.internal.OperatingSystem;
import io.stormbridge.mpq.MpqEngine;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Starts a worker process. The worker gets this process's Java runtime, class path and native-library settings, and a
 * limit on its memory.
 *
 * @param properties system properties beyond those that the worker inherits
 * @param variables the same for its environment
 */
public record WorkerLaunch(
        String engine, int maxEntryBytes, Map<String, String> properties, Map<String, String> variables) {
    private static final List<String> INHERITED = List.of("stormbridge.", "jna.", "java.library.path", "jdk.util.jar.");
    private static final Path SHELL = Path.of("/bin/sh");
    private static final int HEAP_MIB_BESIDE_ENTRY = 384;
    private static final int NATIVE_MIB_BESIDE_ENTRY = 512;

    /**
     * Returns the environment that makes glibc's {@code malloc} fill new memory with this byte. It uses the complement
     * of the {@code perturb} byte, and its per-thread cache is turned off because that would skip the filling.
     */
    public static Map<String, String> memoryFilledWith(int value) {
        return Map.of("GLIBC_TUNABLES", "glibc.malloc.perturb=" + (value ^ 0xFF) + ":glibc.malloc.tcache_count=0");
    }

    /** Starts a worker that keeps its temporary files in {@code folder}, so that a crash leaves none elsewhere. */
    Process start(Path folder) throws IOException {
        long twoEntriesMib = 2L * (maxEntryBytes >> 20);
        long heapMib = twoEntriesMib + HEAP_MIB_BESIDE_ENTRY;
        List<String> command = new ArrayList<>(limits(heapMib + twoEntriesMib + NATIVE_MIB_BESIDE_ENTRY));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(
                "-Xms16m",
                "-Xmx" + heapMib + "m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-XX:-CreateCoredumpOnCrash",
                "-XX:+ErrorFileToStdout",
                "-XX:+DisplayVMOutputToStderr",
                "-Xlog:disable",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder));
        // Around StormLib the Java code is mere glue, and optimising it anew after each crash costs more than it saves.
        if (!engine.equals(MpqEngine.java().name())) {
            command.add("-XX:TieredStopAtLevel=1");
        }
        settings().forEach((key, value) -> command.add("-D" + key + "=" + value));
        command.addAll(List.of("-cp", classPath(), WorkerMain.class.getName(), engine));
        command.addAll(List.of(Long.toString(ProcessHandle.current().pid()), folder.toString()));
        ProcessBuilder builder = new ProcessBuilder(command);
        // These hold the parent's heap, collector and agents, which would clash with the worker's.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().putAll(variables);
        return builder.start();
    }

    /** Java has no call for resource limits: no core file after an abort, and a cap on what malloc can take. */
    private static List<String> limits(long dataMib) {
        if (OperatingSystem.isWindows() || !Files.isExecutable(SHELL)) {
            return List.of();
        }
        String script = "ulimit -c 0; ulimit -d " + (dataMib << 10) + " 2>/dev/null; exec \"$@\"";
        return List.of(SHELL.toString(), "-c", script, "stormbridge-worker");
    }

    private Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>();
        for (String key : System.getProperties().stringPropertyNames()) {
            if (INHERITED.stream().anyMatch(key::startsWith)) {
                settings.put(key, System.getProperty(key));
            }
        }
        settings.putAll(properties);
        return settings;
    }

    private static String classPath() {
        return Stream.of("java.class.path", "jdk.module.path")
                .map(key -> System.getProperty(key, ""))
                .flatMap(path -> Stream.of(path.split(File.pathSeparator, -1)))
                .filter(part -> !part.isEmpty())
                .flatMap(WorkerLaunch::withJarsInside)
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** A folder on the module path stands for the jars in it. */
    private static Stream<String> withJarsInside(String part) {
        return new File(part).isDirectory() ? Stream.of(part, part + File.separator + "*") : Stream.of(part);
    }

    static void deleteFolder(Path folder) {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // Worker and parent both delete it, since either can die first; the other one has.
        }
    }
}
