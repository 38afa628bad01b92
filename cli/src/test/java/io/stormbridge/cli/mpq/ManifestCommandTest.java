package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManifestCommandTest {
    @TempDir
    Path folder;

    private static String row(String name, int locale, String content) {
        return name + " " + locale + " " + content.length() + " " + Corpus.sha256(content.getBytes(UTF_8));
    }

    private static List<String> rows(JsonNode line) {
        List<String> rows = new ArrayList<>();
        for (JsonNode entry : line.get("entries")) {
            JsonNode result = entry.has("error") ? entry.get("reason") : entry.get("sha256");
            rows.add(entry.get("name").asText() + " " + entry.get("locale") + " " + entry.get("size") + " "
                    + result.asText());
        }
        return rows;
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void eachNameAndLocaleIsHashedOnceAsAGameWouldLoadIt(String engine) throws IOException {
        Path file = new ArchiveBuilder()
                .withoutListfile()
                .add(ArchiveBuilder.SCENARIO, "decoy")
                .add(ArchiveBuilder.SCENARIO, "real")
                .flags(MpqFlag.ENCRYPTED)
                .add("secret", "nobody knows")
                .locale(0x409)
                .add("\u00E9.txt", "english")
                .write(folder.resolve("a.mpq"));
        Path names = Files.writeString(folder.resolve("names.txt"), "\u00E9.txt\r\nabsent\r\n");

        Cli run = Cli.run("mpq", "manifest", file, "-l", names, "--engine", engine);

        assertThat(run.exit()).isZero();
        assertThat(rows(run.json().get(0)))
                .containsExactlyInAnyOrder(
                        row(ArchiveBuilder.SCENARIO, 0, "real"),
                        row("\u00C3\u00A9.txt", 0x409, "english"),
                        "File00000002.xxx 0 12 UNKNOWN_KEY");
    }

    @Test
    void aBadFileIsOneLineAndTheNextIsStillRead() throws IOException {
        Path empty = Files.createFile(folder.resolve("empty.mpq"));

        Cli run = Cli.run(
                "mpq", "manifest", empty, new ArchiveBuilder().add("a", "text").write(folder.resolve("a.mpq")));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).hasLineCount(1).contains("empty.mpq: not an MPQ archive");
        assertThat(run.json().get(0).get("file").asText()).isEqualTo(empty.toString());
        assertThat(run.json().get(0).has("error")).isTrue();
        assertThat(rows(run.json().get(1))).contains(row("a", 0, "text"));
    }
}
