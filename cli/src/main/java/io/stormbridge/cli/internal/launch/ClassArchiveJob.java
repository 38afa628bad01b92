package io.stormbridge.cli.internal.launch;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The background process that makes a {@link ClassArchive}. It runs a rehearsal of the short commands in another Java,
 * which records the classes that they load. The job outlives the command that started it, and nobody waits for it.
 */
public final class ClassArchiveJob {
    /** The property in which a launcher names the archive that it looked for and did not find. */
    public static final String WANTED = "stormbridge.archive.wanted";

    /** The property that tells the rehearsal which commands to run. */
    private static final String KIND = "stormbridge.archive.kind";

    private static final int FIRST_JAVA_WITH_FFM = 22;
    private static final int FIRST_JAVA_WITH_AOT_CACHE = 25;
    private static final String OUTPUT = "archive";
    private static final Path NICE = Path.of("/usr/bin/nice");

    private ClassArchiveJob() {}

    /**
     * Starts the job for the archive that the launcher wants, unless another job has it in hand. The archive only saves
     * time, so a failure is not reported.
     *
     * @param rehearsal the main class that runs the commands; it takes the folder of the samples and the kind of archive
     */
    public static void start(Class<?> rehearsal) {
        try {
            Path jar = Path.of(System.getProperty("java.class.path")).toAbsolutePath();
            Path samples = jar.resolveSibling("../examples").normalize();
            ClassArchive archive = new ClassArchive(Path.of(System.getProperty(WANTED)));
            if (!Files.isReadable(samples.resolve("sample.rep")) || !archive.claim()) {
                return;
            }
            List<String> command = new ArrayList<>();
            if (Files.isExecutable(NICE)) {
                command.add(NICE.toString());
            }
            command.addAll(java(jar.toString()));
            command.addAll(List.of("-XX:TieredStopAtLevel=1", ClassArchiveJob.class.getName()));
            command.addAll(List.of(archive.file().toString(), rehearsal.getName(), samples.toString()));
            command.add(System.getProperty(KIND, "full"));
            // The job holds none of our streams, so whoever waits for the end of a pipe does not wait for the job.
            ProcessBuilder job = new ProcessBuilder(command)
                    .directory(archive.file().resolveSibling("").toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(Redirect.DISCARD);
            // These hold the user's heap, collector and agents, which must not shape an archive that every run uses.
            job.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
            job.start().getOutputStream().close();
        } catch (IOException | IllegalArgumentException ignored) {
            // The command runs as well without an archive.
        }
    }

    /** Takes the archive's file, which {@link #start} has claimed, and then the rehearsal's class and arguments. */
    public static void main(String[] args) throws IOException, InterruptedException {
        ClassArchive archive = new ClassArchive(Path.of(args[0]));
        AtomicBoolean ended = new AtomicBoolean();
        // Ctrl-C on the first command reaches this job too. That is no failure, so the next run may try again.
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            if (!ended.get()) {
                ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
                archive.release();
            }
        }));
        try {
            List<String> rehearsal = List.of(args).subList(1, args.length);
            if (record(archive.workFolder(), rehearsal)) {
                archive.publish(archive.workFolder().resolve(OUTPUT));
            }
        } finally {
            ended.set(true);
        }
    }

    /** Writes the archive into the work folder, and returns whether Java succeeded. */
    private static boolean record(Path work, List<String> rehearsal) throws IOException, InterruptedException {
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_AOT_CACHE) {
            // Recorded profiles would set the compilers to work at every start.
            List<String> options =
                    List.of("-XX:AOTCacheOutput=" + OUTPUT, "-XX:+UnlockDiagnosticVMOptions", "-XX:-AOTRecordTraining");
            return run(work, options, rehearsal);
        }
        List<String> dump = List.of("-Xshare:dump", "-XX:SharedClassListFile=list", "-XX:SharedArchiveFile=" + OUTPUT);
        return run(work, List.of("-XX:DumpLoadedClassList=list"), rehearsal) && run(work, dump, List.of());
    }

    private static boolean run(Path work, List<String> options, List<String> program)
            throws IOException, InterruptedException {
        List<String> command = java(System.getProperty("java.class.path"));
        command.addAll(options);
        command.addAll(program);
        Process process = new ProcessBuilder(command)
                .directory(work.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.appendTo(work.resolve("log").toFile()))
                .start();
        process.getOutputStream().close();
        return process.waitFor() == 0;
    }

    /** Java maps an archive only under the class path and the module options that it was made with: the launchers'. */
    private static List<String> java(String jar) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:-UsePerfData", "-XX:+UseSerialGC", "-cp", jar));
        if (Runtime.version().feature() >= FIRST_JAVA_WITH_FFM) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        return command;
    }
}
