package io.stormbridge.cli.internal.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Which Java the launcher starts, and with which options. A script that prints its arguments stands in for Java. */
@DisabledOnOs(OS.WINDOWS)
class LauncherOptionsTest {
    /** Like the real program, it makes the archive that the launcher asks for. */
    private static final String JAVA = """
            #!/usr/bin/env bash
            for word; do
              if [[ $word == -Dstormbridge.archive.wanted=* ]]; then echo classes >"${word#*=}"; fi
            done
            echo "$0 $*"
            """;

    /** {@code uses} prints the option that names an archive, or {@code none}. */
    private static final String WORDS = """
            set -e
            cd -P .
            export HOME=$PWD STORMBRIDGE_JAVA_HOME=$PWD/jdk STORMBRIDGE_CACHE=$PWD/cache STORMBRIDGE_JAVA_OPTIONS=
            unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
            mkdir cache
            chmod +x jdk/bin/java dist/bin/stormbridge
            uses() { "${1:-dist}/bin/stormbridge" replay | grep -oE 'wanted|AOTCache|SharedArchiveFile' || echo none; }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        for (String script : new String[] {"bin/stormbridge", "lib/jdk.sh", "lib/start.sh"}) {
            write("dist/" + script, Files.readString(Path.of("src/dist", script)));
        }
        write("dist/lib/stormbridge.jar", "one");
        write("jdk/bin/java", JAVA);
        write("jdk/lib/modules", "one");
        write("jdk/release", "JAVA_VERSION=\"25.0.1\"\n");
    }

    private void write(String name, String content) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), content);
    }

    private String shell(String script) throws IOException, InterruptedException {
        Process process = new ProcessBuilder("bash", "-c", WORDS + script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.replace(folder.toRealPath().toString(), "").strip().replaceAll("\\s+", " ");
    }

    @Test
    void anArchiveIsNeverUsedAfterTheJarsOrJavaChangeOrMove() throws Exception {
        assertThat(shell("""
                        uses; uses
                        echo other >dist/lib/stormbridge.jar; uses
                        echo other >jdk/lib/modules; uses
                        mv dist 'new place'; uses 'new place'
                        echo 'JAVA_VERSION="17.0.2"' >jdk/release; uses 'new place'; uses 'new place'
                        """)).isEqualTo("wanted AOTCache wanted wanted wanted wanted SharedArchiveFile");
    }

    @Test
    void theUsersOwnSettingsStandAlone() throws Exception {
        assertThat(shell("""
                        uses
                        STORMBRIDGE_CACHE=off uses
                        JAVA_TOOL_OPTIONS=-Xshare:off uses
                        STORMBRIDGE_JAVA_OPTIONS=-XX:+UseG1GC dist/bin/stormbridge replay | grep -o 'Use[A-Za-z0-9]*GC'
                        """)).isEqualTo("wanted none none UseG1GC");
    }

    @Test
    void aLongPathStillGivesANameThatTheProgramAccepts() throws Exception {
        String name = shell("""
                long=$(printf 'x%.0s' {1..250})
                mv dist "$long"; uses "$long" >/dev/null; ls cache
                """);
        assertThat(new ClassArchive(Path.of(name)).workFolder().getFileName().toString())
                .hasSizeLessThan(255);
    }

    @Test
    void theLauncherFindsItsJarThroughAnyChainOfLinks() throws Exception {
        assertThat(shell("""
                        jar() { "$@" | sed 's/.* -jar //'; }
                        mkdir a; ln -s ../dist/bin/stormbridge a/one; ln -s "$PWD/a/one" two; ln -s dist/bin folder
                        jar ./two; jar folder/stormbridge; (cd dist/bin; jar bash stormbridge)
                        """))
                .isEqualTo("/dist/lib/stormbridge.jar /dist/lib/stormbridge.jar /dist/lib/stormbridge.jar");
    }

    @Test
    void theNewestJavaIsFoundOnThePathAndInTheUsersMacFolder() throws Exception {
        assertThat(shell("""
                        unset STORMBRIDGE_JAVA_HOME
                        chosen() { dist/bin/stormbridge | cut -d ' ' -f 1; }
                        echo 'JAVA_VERSION="900"' >jdk/release
                        mkdir links; ln -s ../jdk/bin/java links/java; PATH=$PWD/nothing:$PWD/links:$PATH; chosen
                        mac=Library/Java/JavaVirtualMachines/a/Contents; mkdir -p $mac; cp -R jdk $mac/Home
                        echo 'JAVA_VERSION="901"' >$mac/Home/release; chosen
                        """)).isEqualTo("/jdk/bin/java /Library/Java/JavaVirtualMachines/a/Contents/Home/bin/java");
    }
}
