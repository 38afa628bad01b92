package io.stormbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.chk.Chk;
import io.stormbridge.chk.Scenario;
import io.stormbridge.chk.trigger.Action;
import io.stormbridge.fixture.ChkBuilder;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChkCommandTest {
    private static final byte[] MAP = ArchiveBuilder.starcraftMap(
                    new ChkBuilder(2, 2).unit(0, 0, 8, 8).build())
            .add("old.wav", "RIFF old")
            .build();

    @TempDir
    Path folder;

    @Test
    void uneditedJsonBuildsTheSameFileAndOverwritesOnlyWhenToldTo() throws IOException {
        Path json = Files.writeString(folder.resolve("map.json"), exported(), UTF_16);
        Path out = Files.writeString(folder.resolve("out.scx"), "mine");
        assertThat(Cli.run("chk", "build", json, "-o", out).err()).contains("add --overwrite");
        assertThat(out).hasContent("mine");
        assertThat(Cli.run("chk", "build", json, "-o", out, "--overwrite").exit())
                .isZero();
        assertThat(out).hasBinaryContent(MAP);
    }

    @Test
    void editsAndSoundsReachTheMap() throws IOException {
        String trigger = """
                "triggers": [{"owners": ["all players"], "conditions": [{"type": "Always"}], // greet
                  "actions": [{"text": "Hi", "alwaysDisplay": true, "type": "DisplayText"},]}]""";
        Path json = Files.writeString(
                folder.resolve("map.json"),
                exported().replace("\"triggers\": []", trigger).replace("Marine\", \"serial", "Ghost\", \"serial"));
        Path sound = Files.writeString(folder.resolve("new.wav"), "RIFF new");
        Path out = folder.resolve("out.scx");
        assertThat(Cli.run("chk", "build", json, "-o", out, "--sound", sound).err())
                .isEmpty();

        Scenario map = Scenario.read(out);
        assertThat(map.triggers().get(0).actions()).containsExactly(new Action.DisplayText("Hi", true));
        assertThat(map.units().ofType("Ghost")).hasSize(1);
        try (MpqArchive archive = Mpq.open(out)) {
            assertThat(archive.read("old.wav")).asString().isEqualTo("RIFF old");
            assertThat(archive.read("staredit\\wav\\new.wav")).asString().isEqualTo("RIFF new");
        }
    }

    @Test
    void anEncodingChosenAtExportAlsoServesTheBuild() throws IOException {
        Charset russian = Charset.forName("cp1251");
        byte[] scenario = new ChkBuilder(2, 2)
                .title("Храм".getBytes(russian))
                .description("Мост".getBytes(russian))
                .build();
        Path map = Files.write(folder.resolve("in.chk"), scenario);
        assertThat(Cli.run("map", map, "--encoding", "cp1251").out()).contains("Храм");

        String text = Cli.run("chk", "export", map, "--encoding", "cp1251").out();
        Path json = Files.writeString(folder.resolve("map.json"), text.replace("Храм", "Остров"));
        Path out = folder.resolve("out.scx");
        assertThat(Cli.run("chk", "build", json, "-o", out).err()).isEmpty();
        assertThat(Chk.read(out).titleBytes()).isEqualTo("Остров".getBytes(russian));
        assertThat(Chk.read(out).descriptionBytes()).isEqualTo("Мост".getBytes(russian));
    }

    @Test
    void aFileOfAnotherKindIsNotTakenForJsonInTheWrongEncoding() throws IOException {
        for (byte[] content : List.of(MAP, new ChkBuilder(2, 2).build(), ChkBuilder.u8(0xFF, 0xD8, 0xFF, 0xE0))) {
            Path file = Files.write(folder.resolve("in"), content);
            assertThat(Cli.run("chk", "build", file, "-o", folder.resolve("out.scx"))
                            .err())
                    .contains(file + ": not a JSON object; make one with chk export");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "x": 8|"x": 70000|units[0].x: must be from 0 to 65535, not 70000
            "x": 8|"x": "eight"|units[0].x: must be a number
            "x": 8|"z": 8|units[0].z: no such field
            "x": 8|"x" 8|column
            "type": "Marine"|"type": "Marien"|units[0].type: no unit type is called "Marien"
            "formatVersion": 1|"formatVersion": 2|formatVersion: this release reads only version 1
            "width": 2|"width": 3|width: a map's size cannot be changed
            """)
    void anErrorNamesItsLineAndField(String from, String to, String message) throws IOException {
        String text = exported();
        long line = text.substring(0, text.indexOf(from) + 1).lines().count();
        Path json = Files.writeString(folder.resolve("map.json"), text.replace(from, to));
        Cli run = Cli.run("chk", "build", json, "-o", folder.resolve("out.scx"));
        assertThat(run.exit()).isOne();
        assertThat(run.err()).hasLineCount(1).contains("map.json: line " + line, message);
        assertThat(folder.resolve("out.scx")).doesNotExist();
    }

    private String exported() throws IOException {
        return Cli.run("chk", "export", Files.write(folder.resolve("in.scx"), MAP))
                .out();
    }
}
