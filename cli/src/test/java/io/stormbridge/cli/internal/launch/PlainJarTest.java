package io.stormbridge.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Main;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code java -jar} on jars that are laid out as in the distribution, which is assembled after the tests. */
@Timeout(120)
class PlainJarTest {
    private static final Path EXAMPLES = Path.of(System.getProperty("stormbridge.root"), "examples");

    @TempDir
    Path folder;

    private Path lib;

    @BeforeEach
    void install() throws IOException {
        // JDK 17 leaves a jar out of the archive if its path has a space, so this path has none.
        lib = Files.createDirectories(folder.resolve("distribution/lib"));
        Files.createDirectory(lib.resolve("serve"));
        List<String> classPath = new ArrayList<>();
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, 0)) {
            Path path = Path.of(entry);
            if (entry.contains("javalin")) {
                Files.copy(path, lib.resolve("serve").resolve(path.getFileName()));
            } else if (Files.isRegularFile(path)) {
                classPath.add(path.toUri().toString());
            } else if (Files.isDirectory(path) && !entry.endsWith("test-classes")) {
                // Java archives only the classes that come from jars.
                classPath.add(classPath.size() + ".jar");
                pack(path, lib.resolve(classPath.get(classPath.size() - 1)));
            }
        }
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
        manifest.getMainAttributes().putValue("Class-Path", String.join(" ", classPath));
        new JarOutputStream(Files.newOutputStream(lib.resolve("stormbridge.jar")), manifest).close();
    }

    private static void pack(Path classes, Path jar) throws IOException {
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                Stream<Path> files = Files.walk(classes)) {
            out.setLevel(0);
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                out.putNextEntry(
                        new JarEntry(classes.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, out);
            }
        }
    }

    private Process java(List<String> options, String... args) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"));
        if (Runtime.version().feature() >= 22) {
            command.add("--enable-native-access=ALL-UNNAMED");
        }
        command.addAll(options);
        command.addAll(List.of("-jar", lib.resolve("stormbridge.jar").toString()));
        command.addAll(List.of(args));
        ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        return builder.start();
    }

    private static String output(Process process, int exit) throws IOException, InterruptedException {
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output;
    }

    @Test
    void serveFindsTheWebServerBesideTheJar() throws Exception {
        Process process = java(List.of(), "serve", "--port", "0");
        try {
            String line = process.inputReader(UTF_8).readLine();
            assertThat(line).startsWith("Listening on http://127.0.0.1:");
            try (InputStream page =
                    URI.create(line.substring(line.indexOf("http"))).toURL().openStream()) {
                assertThat(new String(page.readAllBytes(), UTF_8)).contains("Stormbridge");
            }
        } finally {
            process.destroy();
            process.waitFor();
        }
    }

    @Test
    void serveWithoutTheWebServerSaysSoInOneLine() throws Exception {
        Files.move(lib.resolve("serve"), lib.resolve("elsewhere"));
        assertThat(output(java(List.of(), "serve"), 1))
                .hasLineCount(1)
                .contains("serve: the web server's jars are missing");
    }

    @Test
    void theArchiveThatALauncherAsksForIsMadeAndJavaLoadsOurClassesFromIt() throws Exception {
        Path examples = Files.createDirectory(lib.resolveSibling("examples"));
        Path replay = Files.copy(EXAMPLES.resolve("sample.rep"), examples.resolve("sample.rep"));
        Files.copy(EXAMPLES.resolve("sample.scx"), examples.resolve("sample.scx"));
        ClassArchive archive = new ClassArchive(folder.resolve("cache/classes_here-1"));
        List<String> request =
                List.of("-Dstormbridge.archive.wanted=" + archive.file(), "-Dstormbridge.archive.kind=plain");
        assertThat(output(java(request, "replay", replay.toString()), 0)).contains("TvP");

        while (Files.exists(archive.workFolder())) {
            Thread.sleep(100);
        }
        assertThat(archive.file().getParent().toFile().list()).containsExactly("classes_here-1");
        String option = Runtime.version().feature() >= 25 ? "-XX:AOTCache=" : "-XX:SharedArchiveFile=";
        assertThat(output(java(List.of(option + archive.file(), "-Xlog:class+load"), "replay", replay.toString()), 0))
                .contains(Main.class.getName() + " source: shared objects file", "TvP");
    }
}
