package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Main;
import io.stormbridge.cli.support.RawArguments;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Real processes, started by the real launcher through a link named mpqcli. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path folder;

    /** The distribution is assembled after the tests, so its jar is stood in for by one that names our class path. */
    @BeforeEach
    void install() throws IOException {
        Path lib = Files.createDirectories(folder.resolve("dist/lib"));
        Path launcher = Files.createDirectories(folder.resolve("dist/bin")).resolve("stormbridge");
        Files.copy(Path.of("src/dist/lib/jdk.sh"), lib.resolve("jdk.sh"));
        Files.copy(Path.of("src/dist/lib/start.sh"), lib.resolve("start.sh"));
        Files.copy(Path.of("src/dist/bin/stormbridge"), launcher);
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
        Files.createSymbolicLink(Files.createDirectory(folder.resolve("bin")).resolve("mpqcli"), launcher);
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(":", 0))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" "));
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Main-Class", Main.class.getName());
        manifest.getMainAttributes().putValue("Class-Path", classPath);
        new JarOutputStream(Files.newOutputStream(lib.resolve("stormbridge.jar")), manifest).close();
    }

    private String shell(String script) throws IOException, InterruptedException {
        ProcessBuilder bash = new ProcessBuilder("bash", "-c", "PATH=$PWD/bin:$PATH\n" + script);
        bash.environment().put("STORMBRIDGE_JAVA_HOME", System.getProperty("java.home"));
        bash.environment().put("STORMBRIDGE_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        Process process =
                bash.directory(folder.toFile()).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), ISO_8859_1);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    @Test
    void namesGoThroughGrepAndXargsWhateverTheirBytes() throws Exception {
        String korean = MpqNames.decode("arr\\\u00B8\u00CA.dat".getBytes(ISO_8859_1));
        new ArchiveBuilder()
                .add("arr\\units.dat", "units ")
                .add(korean, "korean")
                .add("arr\\images.tbl", "images")
                .write(folder.resolve("StarDat.mpq"));
        assertThat(shell("""
                        export LC_ALL=C
                        mpqcli list StarDat.mpq | grep -i 'arr\\\\.*dat$' | sort | sed 's|\\\\|\\\\\\\\|g' |
                          xargs -I@ mpqcli extract -f "@" -k StarDat.mpq
                        cat StarDat/arr/*
                        """))
                .isEqualTo("[*] Extracted: arr/units.dat\n[*] Extracted: arr/\u00B8\u00CA.dat\nunits korean");
    }

    @Test
    void aClosedPipeEndsTheRunQuietly() throws Exception {
        new ArchiveBuilder().add("big", "abc".repeat(400_000)).write(folder.resolve("a.mpq"));
        assertThat(shell("mpqcli read big a.mpq | head -c 3; echo \" ${PIPESTATUS[0]}\""))
                .isEqualTo("abc 141\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"map:한국어.mpq", "http:a.mpq"})
    void aPathThatLooksLikeAStreamIsALocalFileToStormLibToo(String name) throws Exception {
        Path file = RawArguments.path(folder + "/" + name);
        Files.write(file, new ArchiveBuilder().add("a.txt", "local").build());
        Files.writeString(folder.resolve("name"), name);
        assertThat(shell("mpqcli read a.txt \"$(cat name)\" --engine stormlib")).isEqualTo("local");
    }
}
