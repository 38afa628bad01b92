package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.PatchBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The options of the reading commands that mpqcli does not have. */
class ReadingOptionsTest {
    @TempDir
    Path folder;

    private Path sounds() throws IOException {
        return new ArchiveBuilder()
                .add("a.wav", "1")
                .add("Sound\\b.WAV", "2")
                .add("Sound\\zerg\\b.wav", "3")
                .add("unit\\sound", "4")
                .write(folder.resolve("a.mpq"));
    }

    private static JsonNode json(Cli run) throws IOException {
        assertThat(run.out()).hasLineCount(1);
        return new ObjectMapper().readTree(run.out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--include *.wav | 123",
                "--include /*.wav | 1",
                "--include **/*.wav | 123",
                "--include sound | 234",
                "--include sound/ | 23",
                "--include sound\\* | 23",
                "--include sound/*.wav | 2",
                "--include ./sound/**/b.wav | 23",
                "--include {a,c}.wav --include uni? | 14",
                "--exclude *.wav --exclude (* | 4",
                "--include *.wav --exclude zerg | 12"
            })
    void globsChooseTheSameEntriesToListAndToExtract(String options, String contents) throws IOException {
        Path archive = sounds();
        StringBuilder listed = new StringBuilder();
        Cli.run((Object[]) ("mpq|list|" + archive + "|" + options.replace(' ', '|')).split("\\|", 0))
                .out()
                .lines()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .forEach(name ->
                        listed.append(Cli.run("mpq", "read", name, archive).out()));
        Cli.run((Object[]) ("mpq|extract|" + archive + "|" + options.replace(' ', '|')).split("\\|", 0));
        StringBuilder extracted = new StringBuilder();
        for (String file : Transcript.files(folder.resolve("a")).stream()
                .sorted(String.CASE_INSENSITIVE_ORDER)
                .toList()) {
            extracted.append(Files.readString(folder.resolve("a").resolve(file)));
        }
        assertThat(List.of(listed.toString(), extracted.toString())).containsOnly(contents);
    }

    @Test
    void aGlobThatIsMalformedOrMatchesNothingIsReported() throws IOException {
        Path archive = sounds();
        Cli malformed = Cli.run("mpq", "list", archive, "--include", "[a");
        assertThat(malformed.exit()).isEqualTo(2);
        assertThat(malformed.err()).contains("[a is no glob");
        Cli nothing = Cli.run("mpq", "extract", archive, "--include", "*.txt");
        assertThat(nothing.exit()).isOne();
        assertThat(nothing.err()).contains("no entry is left");
    }

    @Test
    void severalNamedEntriesNeverReplaceEachOtherAndAMissingOneStopsNone() throws IOException {
        sounds();
        Transcript.check(folder, "java", """
                $ extract ./a.mpq -f sound\\b.wav -f absent -f sound\\zerg\\b.wav -f SOUND\\B.WAV
                [*] Extracted: b.wav
                [*] Extracted: b.2.wav
                stderr| [!] Failed: File doesn't exist for locale enUS: absent
                stderr|
                stderr| [!] Failed to extract all files.
                exit 1
                """);
        assertThat(folder.resolve("a/b.wav")).hasContent("2");
        assertThat(folder.resolve("a/b.2.wav")).hasContent("3");
    }

    @Test
    void fileTimesAreListedAndAreRestoredOnRequest() throws IOException {
        FileTime time = FileTime.from(Instant.parse("2002-07-03T12:00:00Z"));
        Path source = Files.setLastModifiedTime(Files.writeString(folder.resolve("source"), "text"), time);
        Path archive = folder.resolve("a.mpq");
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.warcraft3())) {
            editor.put("dir\\x", source);
            editor.commit();
        }
        Cli.run("mpq", "extract", archive);
        assertThat(Files.getLastModifiedTime(folder.resolve("a/dir/x"))).isGreaterThan(time);
        Cli.run("mpq", "extract", archive, "--restore-times");
        assertThat(Files.getLastModifiedTime(folder.resolve("a/dir/x"))).isEqualTo(time);

        JsonNode entries =
                json(Cli.run("mpq", "list", archive, "--format", "json")).get("entries");
        assertThat(entries).hasSize(1);
        assertThat(entries.get(0).toString())
                .startsWith("""
                        {"name":"dir\\\\x","named":true,"locale":0,"size":4,""")
                .contains("\"time\":\"2002-07-03T12:00:00Z\"", "\"compressed\"");
    }

    @Test
    void infoAndVerifyGiveTheirVerdictsAsJson() throws IOException {
        Path archive = folder.resolve("a.mpq");
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.warcraft3())) {
            editor.put("x", "text".getBytes(UTF_8));
            editor.sign();
            editor.commit();
        }
        JsonNode info = json(Cli.run("mpq", "info", archive, "--format", "json"));
        assertThat(info.get("file").asText()).isEqualTo(archive.toString());
        assertThat(info.get("archiveSize").asLong()).isEqualTo(Files.size(archive));
        assertThat(info.get("signature").asText()).isEqualTo("weak");
        assertThat(json(Cli.run("mpq", "verify", archive, "--format", "json"))
                        .get("valid")
                        .asBoolean())
                .isTrue();

        Files.writeString(archive, Files.readString(archive, ISO_8859_1).replace("text", "test"), ISO_8859_1);
        Cli signature = Cli.run("mpq", "verify", archive, "--format", "json");
        Cli checksums = Cli.run("mpq", "verify", archive, "--checksums", "--format", "json");
        for (Cli run : List.of(signature, checksums)) {
            assertThat(run.exit()).isOne();
            assertThat(json(run).get("valid").asBoolean(true)).isFalse();
        }
        assertThat(checksums.out()).contains("""
                {"name":"x","named":true,"locale":0,"valid":false,"passed":[],"failed":["crc32"],"unreadable":null}""");
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "list", "verify"})
    void aFailureIsALineOfJsonToo(String command) throws IOException {
        Cli run = Cli.run("mpq", command, folder.resolve("absent.mpq"), "--format", "json");
        assertThat(run.exit()).isOne();
        assertThat(json(run).get("error").asText()).contains("No such file");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void everyReadingCommandSeesTheArchiveAsItsPatchesLeaveIt(String engine) throws IOException {
        byte[] first = "first\n".repeat(50).getBytes(UTF_8);
        byte[] second = "second\n".repeat(50).getBytes(UTF_8);
        byte[] third = "third\n".repeat(50).getBytes(UTF_8);
        // The entries that remain all have block 0 of their own archives.
        new ArchiveBuilder().add("kept", "1").add("a", first).add("gone", "2").write(folder.resolve("base.mpq"));
        new PatchBuilder()
                .replace("new", first)
                .patch("a", PatchBuilder.copy(first, second))
                .write(folder.resolve("1.mpq"));
        new PatchBuilder()
                .patch("a", PatchBuilder.copy(second, third))
                .delete("gone")
                .write(folder.resolve("2.mpq"));
        Transcript.check(folder, engine, """
                $ list ./base.mpq --patch ./1.mpq --patch ./2.mpq --include a -p file-size name-hash3
                     300 0000000000000000  a
                $ info ./base.mpq --patch ./1.mpq -p file-count
                5
                $ read gone ./base.mpq --patch ./1.mpq --patch ./2.mpq
                stderr| [!] Failed: File doesn't exist for locale enUS: gone
                exit 1
                $ verify --checksums ./base.mpq --patch ./2.mpq
                stderr| [!] Verify failed: a: wrong checksum [MD5]
                exit 1
                $ diff ./base.mpq ./base.mpq --patch ./1.mpq --patch ./2.mpq
                [~] a
                [-] gone
                [+] new
                exit 1
                $ list ./base.mpq --patch ./3.mpq
                stderr| [!] Failed to open MPQ archive: 3.mpq: No such file or directory
                exit 1
                """);
        Cli.run(
                "mpq",
                "extract",
                folder.resolve("base.mpq"),
                "--engine",
                engine,
                "--patch",
                folder.resolve("1.mpq"),
                "--patch",
                folder.resolve("2.mpq"));
        assertThat(Transcript.files(folder.resolve("base"))).containsExactly("(listfile)", "a", "kept", "new");
        assertThat(folder.resolve("base/a")).hasBinaryContent(third);
    }
}
