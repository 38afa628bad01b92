package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Keeps the manual true: its links lead somewhere, its Java compiles, and the Java of its first pages runs. */
class ManualTest {
    private static final Path ROOT = Path.of(System.getProperty("stormbridge.root"));
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern JAVA = Pattern.compile("(?s)```java\n(.*?)```");
    private static final Pattern LINK = Pattern.compile("(?:]\\(|src=\")(?!\\w+:)([^)#\"]+)");
    private static final String PROGRAM = """
            import io.stormbridge.chk.*;
            import io.stormbridge.chk.trigger.*;
            import io.stormbridge.mpq.*;
            import io.stormbridge.parity.*;
            import io.stormbridge.render.*;
            import io.stormbridge.repasm.*;
            import io.stormbridge.replay.*;
            import io.stormbridge.report.*;
            import io.stormbridge.terrain.*;
            import java.nio.file.*;
            import java.util.*;
            import java.util.stream.*;
            import java.io.InputStream;
            import java.io.OutputStream;

            class %s {
                static Path path, file, dir, names, wav, base, update1, update2;
                static byte[] bytes, chk;

                public static void main(String[] args) throws Exception {
            %s
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void everyLinkLeadsToAFile() throws IOException {
        for (Path page : pages()) {
            for (String target : matches(LINK, page)) {
                assertThat(page.resolveSibling(target)).as("a link in %s", page).exists();
            }
        }
    }

    @Test
    void theReadmeLeadsToEveryPage() throws IOException {
        Path readme = ROOT.resolve("README.md");
        Stream<Path> linked = matches(LINK, readme).stream().map(ROOT::resolve);
        assertThat(Stream.concat(linked, Stream.of(readme))).containsAll(pages());
    }

    @Test
    void allJavaCompiles() throws IOException {
        compile("Everything", pages());
    }

    @Test
    void theJavaOfTheReadmeAndTheApiPageRunsOnTheSamples() throws Exception {
        compile("First", List.of(ROOT.resolve("README.md"), ROOT.resolve("docs/java.md")));
        Path examples = Files.createDirectory(folder.resolve("examples"));
        for (String sample : List.of("sample.rep", "sample.scx")) {
            Files.copy(ROOT.resolve("examples").resolve(sample), examples.resolve(sample));
        }
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Process run = new ProcessBuilder(java, "-cp", CLASS_PATH + File.pathSeparator + folder, "First")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String output = new String(run.getInputStream().readAllBytes(), UTF_8);

        assertThat(run.waitFor()).as(output).isZero();
        assertThat(output).contains("TvP", "Stormbridge Bay", "WRONG_KIND");
        assertThat(ImageIO.read(folder.resolve("map.jpg").toFile()).getWidth()).isEqualTo(512);
    }

    private void compile(String name, List<Path> pages) throws IOException {
        List<String> blocks = new ArrayList<>();
        for (Path page : pages) {
            blocks.addAll(matches(JAVA, page));
        }
        // Spark is not on this class path; its module tests those calls.
        blocks.removeIf(block -> block.contains("ReplayTables"));
        assertThat(blocks).isNotEmpty();
        String body = blocks.stream().collect(Collectors.joining("}{\n", "{\n", "}"));
        Path source = Files.writeString(folder.resolve(name + ".java"), PROGRAM.formatted(name, body));
        var messages = new ByteArrayOutputStream();
        int exit = ToolProvider.getSystemJavaCompiler()
                .run(null, messages, messages, "-proc:none", "-cp", CLASS_PATH, source.toString());
        assertThat(exit).as(messages.toString(UTF_8)).isZero();
    }

    private static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
            return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted())
                    .filter(file -> file.toString().endsWith(".md"))
                    .toList();
        }
    }

    private static List<String> matches(Pattern pattern, Path page) throws IOException {
        return pattern.matcher(Files.readString(page))
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
