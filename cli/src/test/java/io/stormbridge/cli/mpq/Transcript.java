package io.stormbridge.cli.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Replays a shell session of mpqcli in a folder. After each {@code $} line come its output, its errors behind
 * {@code stderr|}, and its exit code unless that is 0. An argument that starts with {@code ./} is a path in the folder.
 */
final class Transcript {
    private Transcript() {}

    static void check(Path folder, String engine, String expected) {
        StringBuilder actual = new StringBuilder();
        expected.lines().filter(line -> line.startsWith("$ ")).forEach(line -> {
            Stream<String> words = Arrays.stream(line.substring(2).split(" ", 0))
                    .map(word -> word.startsWith("./") ? folder + word.substring(1) : word);
            Cli run = Cli.runAsMpqcli(
                    "", Stream.concat(words, Stream.of("--engine", engine)).toArray());
            actual.append(line).append('\n').append(run.out().replace("\r", "^M"));
            run.err()
                    .lines()
                    .forEach(
                            error -> actual.append(("stderr| " + error).strip()).append('\n'));
            actual.append(run.exit() == 0 ? "" : "exit " + run.exit() + "\n");
        });
        assertThat(actual.toString().replace(folder + "/", "")).isEqualTo(expected);
    }

    /** Returns the files below a folder, by their relative paths. */
    static List<String> files(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.relativize(file).toString())
                    .sorted()
                    .toList();
        }
    }
}
