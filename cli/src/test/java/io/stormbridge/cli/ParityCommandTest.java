package io.stormbridge.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ParityCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFolderIsSearchedAndBothReportsAreWritten() throws IOException {
        Path maps = Files.createDirectories(folder.resolve("in/maps"));
        ArchiveBuilder.starcraftMap(new byte[5000]).write(maps.resolve("a.scx"));
        Files.writeString(folder.resolve("in/notes.txt"), "no archive");

        Cli run = Cli.run(
                "parity", folder.resolve("in"), "--json", folder.resolve("r.json"), "--html", folder.resolve("r.html"));

        assertThat(run.err()).isEmpty();
        assertThat(run.exit()).isZero();
        assertThat(run.out())
                .contains("files: 2, of which both engines opened 1")
                .endsWith("PASSED\n");
        JsonNode report = new ObjectMapper().readTree(folder.resolve("r.json").toFile());
        assertThat(report.at("/totals/entries").asInt()).isEqualTo(2);
        assertThat(folder.resolve("r.html")).content().contains("MPQ parity: passed", "a.scx");
    }

    @Test
    void aMissingFileFailsTheRunWithoutEndingIt() throws IOException {
        Path absent = folder.resolve("absent.mpq");

        Cli run =
                Cli.run("parity", absent, new ArchiveBuilder().add("a", "text").write(folder.resolve("a.mpq")));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).isEqualTo("stormbridge: " + absent + ": No such file or directory\n");
        assertThat(run.out()).contains("both engines opened 1").endsWith("FAILED\n");
    }

    @Test
    void aRunThatComparedNoArchiveFails() throws IOException {
        Cli run = Cli.run("parity", Files.writeString(folder.resolve("notes.txt"), "no archive"));

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.out()).endsWith("so no archive was compared\nFAILED\n");
    }

    @Test
    void aTimeLimitOfZeroIsWrongUse() {
        assertThat(Cli.run("parity", folder, "--time-limit", 0).exit()).isEqualTo(2);
    }
}
