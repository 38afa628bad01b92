package io.stormbridge.replay;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class GameStoryExampleTest {
    @Test
    void theExampleTellsTheStoryOfTheSample() throws IOException, InterruptedException {
        Path examples = Path.of(System.getProperty("stormbridge.root"), "examples");
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path")
                                + File.pathSeparator
                                + System.getProperty("jdk.module.path", ""),
                        examples.resolve("java/GameStory.java").toString(),
                        examples.resolve("sample.rep").toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).as(output).isZero();
        assertThat(output)
                .contains(
                        "TvP on Stormbridge Bay",
                        " APM [",
                        "opens with [Supply Depot",
                        " s: gg",
                        " plays Terran in team ",
                        " probably won");
    }
}
