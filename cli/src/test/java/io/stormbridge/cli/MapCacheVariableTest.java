package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.replay.MapCache;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** The size of the map cache is read once in a process, so these tests start processes. */
class MapCacheVariableTest {
    /** A program that uses the library. */
    static final class PrintSize {
        private PrintSize() {}

        public static void main(String[] args) {
            System.out.println("size " + MapCache.maxBytes());
        }
    }

    @Test
    void theVariableSetsTheSize() throws Exception {
        assertThat(run(PrintSize.class, "3M", 0)).isEqualTo("size " + (3 << 20));
    }

    @Test
    void theLibraryWarnsOfAWrongSizeAndUsesTheDefault() throws Exception {
        assertThat(run(PrintSize.class, "lots", 0)).contains("not 'lots'").endsWith("size " + (32 << 20));
    }

    @Test
    void theCommandLineRefusesAWrongSize() throws Exception {
        assertThat(run(Main.class, "lots", 2))
                .isEqualTo("stormbridge: STORMBRIDGE_MAP_CACHE must be a size such as 64M, or off, not 'lots'");
    }

    private static String run(Class<?> program, String size, int exit) throws Exception {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        ProcessBuilder builder =
                new ProcessBuilder(java, "-Xmx512m", "-cp", System.getProperty("java.class.path"), program.getName());
        builder.environment().remove("JAVA_TOOL_OPTIONS");
        builder.environment().put("STORMBRIDGE_MAP_CACHE", size);
        Process process = builder.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(output).isEqualTo(exit);
        return output.strip();
    }
}
