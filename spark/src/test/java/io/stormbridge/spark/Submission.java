package io.stormbridge.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.apache.spark.launcher.JavaModuleOptions;

/** A run of spark-submit, with a master, two workers and two executor processes on loopback. */
final class Submission {
    static final Path ROOT = Path.of(System.getProperty("stormbridge.root"));
    private static final String QUICK_START = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData";

    private final Process driver;

    interface Watcher {
        void line(String line, Submission submission) throws IOException;
    }

    private Submission(Process driver) {
        this.driver = driver;
    }

    /** Lays Spark's jars out as its distribution does. Ours and JNA's stay out: the job's jar must bring them. */
    static Path installSpark(Path home) throws IOException {
        Path jars = Files.createDirectories(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry);
            if (entry.endsWith(".jar") && !entry.matches(".*(/target/|/io/stormbridge/|/jna|/hash4j).*")) {
                Files.copy(jar, jars.resolve(jar.getFileName()));
            }
        }
        return home;
    }

    /** Runs the job to a good end, and returns all that it printed. */
    static String run(Path home, Path in, Path out, Watcher watcher) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(QUICK_START.split(" ")));
        command.addAll(List.of("-Xmx1g", "-cp", home + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of("--master", "local-cluster[2,1,1024]"));
        for (String setting : List.of(
                "spark.ui.enabled=false",
                "spark.master.rest.enabled=false",
                "spark.cores.max=2",
                "spark.scheduler.minRegisteredResourcesRatio=1",
                "spark.scheduler.maxRegisteredResourcesWaitingTime=300s",
                "spark.locality.wait=0",
                "spark.local.dir=" + home.resolve("scratch"),
                "spark.executor.extraJavaOptions=" + QUICK_START)) {
            command.addAll(List.of("--conf", setting));
        }
        command.addAll(List.of(ROOT + "/spark/target/stormbridge-spark.jar", in.toString(), "-o", out.toString()));
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
        builder.environment().put("SPARK_HOME", home.toString());
        builder.environment().put("SPARK_SCALA_VERSION", "2.13");
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return new Submission(builder.start()).watch(watcher);
    }

    /** Kills an executor's process as kill -9 does. */
    void killExecutor(String id) throws IOException {
        for (ProcessHandle process : driver.descendants().toList()) {
            // The JDK cuts a command line as long as this one.
            Path arguments = Path.of("/proc/" + process.pid() + "/cmdline");
            if (Files.readString(arguments).contains("--executor-id\0" + id + "\0")) {
                assertThat(process.destroyForcibly()).isTrue();
                return;
            }
        }
        throw new AssertionError("no process for executor " + id);
    }

    private String watch(Watcher watcher) throws IOException, InterruptedException {
        var unused = driver.onExit().orTimeout(8, TimeUnit.MINUTES).exceptionally(late -> stop());
        StringBuilder log = new StringBuilder();
        try (BufferedReader lines = driver.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                log.append(line).append('\n');
                watcher.line(line, this);
            }
            assertThat(driver.waitFor()).as("%s", log).isZero();
            return log.toString();
        } finally {
            stop();
        }
    }

    private Process stop() {
        driver.descendants().forEach(ProcessHandle::destroyForcibly);
        return driver.destroyForcibly();
    }
}
