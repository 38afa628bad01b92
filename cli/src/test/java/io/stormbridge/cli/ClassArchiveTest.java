package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the launcher makes and uses an archive of classes. A script that prints its options stands in for Java. */
class ClassArchiveTest {
    private static final String JAVA = """
            #!/usr/bin/env bash
            case $* in
            *AOTCacheOutput* | *-Xshare:dump*) echo made >>"$HOME/made"; [[ ! -e $HOME/broken ]] && echo classes >archive ;;
            *) echo "$*" ;;
            esac
            """;

    /** {@code uses} prints the option that names an archive, or {@code none}. {@code settle} waits for an archive. */
    private static final String WORDS = """
            set -e
            export HOME=$PWD STORMBRIDGE_JAVA_HOME=$PWD/jdk STORMBRIDGE_CACHE=$PWD/cache STORMBRIDGE_JAVA_OPTIONS=
            unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
            chmod +x jdk/bin/java dist/bin/stormbridge
            uses() { "${1:-dist}/bin/stormbridge" replay | grep -oE 'AOTCache|SharedArchiveFile' || echo none; }
            await() { for _ in {1..600}; do if "$@"; then return; fi; sleep 0.05; done; return 1; }
            ready() { [[ $(uses "$@") != none ]] && ! compgen -G 'cache/*.work' >/dev/null; }
            settle() { await ready "$@"; }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void install() throws IOException {
        for (String script : new String[] {"bin/stormbridge", "lib/jdk.sh", "lib/start.sh"}) {
            write("dist/" + script, Files.readString(Path.of("src/dist", script)));
        }
        write("dist/lib/stormbridge.jar", "one");
        write("dist/examples/sample.rep", "");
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
        return output.strip().replaceAll("\\s+", " ");
    }

    @Test
    void anArchiveIsNeverUsedAfterTheJarsOrJavaChangeOrMove() throws Exception {
        assertThat(shell("""
                        uses; settle; uses
                        echo other >dist/lib/stormbridge.jar; uses; settle
                        echo other >jdk/lib/modules; uses; settle; ls cache | wc -l
                        mv dist 'new place'; uses 'new place'; settle 'new place'
                        echo 'JAVA_VERSION="17.0.2"' >jdk/release; uses 'new place'; settle 'new place'; uses 'new place'
                        """)).isEqualTo("none AOTCache none none 1 none none SharedArchiveFile");
    }

    @Test
    void aFailedAttemptIsNotRepeatedByRunsAtTheSameTimeOrLater() throws Exception {
        assertThat(shell("""
                        touch broken
                        uses & uses & uses & wait
                        await test -e made; uses; sleep 0.3; cat made
                        """)).isEqualTo("none none none none made");
    }

    @Test
    void theUsersOwnSettingsStandAlone() throws Exception {
        assertThat(shell("""
                        settle
                        STORMBRIDGE_CACHE=off uses
                        STORMBRIDGE_CACHE=/dev/null/cache uses
                        JAVA_TOOL_OPTIONS=-Xshare:off uses
                        STORMBRIDGE_JAVA_OPTIONS=-XX:+UseG1GC dist/bin/stormbridge replay | grep -o 'Use[A-Za-z0-9]*GC'
                        """)).isEqualTo("none none none UseG1GC");
    }
}
