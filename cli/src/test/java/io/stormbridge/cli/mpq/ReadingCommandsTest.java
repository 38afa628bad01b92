package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.crypto.JenkinsHash;
import io.stormbridge.mpq.internal.crypto.NameHash;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine.Command;

class ReadingCommandsTest {
    private static final byte[] KOREAN = {(byte) 0xB8, (byte) 0xCA, '.', 'w', 'a', 'v'};

    @TempDir
    Path folder;

    private Path write(ArchiveBuilder builder) throws IOException {
        return builder.write(folder.resolve("test.mpq"));
    }

    @Test
    void mpqcliHasItsOwnExitCodesAndWords() throws IOException {
        Files.writeString(folder.resolve("junk.bin"), "junk ".repeat(200));
        Transcript.check(folder, "java", """
                $ info ./missing.mpq
                stderr| target: File does not exist: missing.mpq
                stderr| Run with --help for more information.
                exit 105
                $ info ./junk.bin
                stderr| [!] Failed to open MPQ archive: junk.bin: (1000) Bad MPQ format
                exit 1
                """);
        assertThat(Cli.runAsMpqcli("", "info").exit()).isEqualTo(105);
        assertThat(Cli.runAsMpqcli("").err()).contains("Usage: mpqcli", "extract");
        assertThat(Cli.runAsMpqcli("", "about").out())
                .contains("Version: " + Cli.runAsMpqcli("", "version").out());
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "list", "extract", "verify", "compact"})
    void aMissingEmptyOrCutArchiveIsOneLineAndExitOne(String command) throws IOException {
        byte[] cut = Arrays.copyOf(new ArchiveBuilder().add("a", "b").build(), 40);
        for (Path file : List.of(
                folder.resolve("missing.mpq"),
                Files.createFile(folder.resolve("empty.mpq")),
                Files.write(folder.resolve("cut.mpq"), cut),
                folder)) {
            Cli run = Cli.run("mpq", command, file);
            assertThat(run.exit()).isOne();
            assertThat(run.err()).startsWith("[!] ").hasLineCount(1);
            // The command that is suggested for a folder names the folder again.
            assertThat(run.err().split("so try: ", -1)[0]).containsOnlyOnce(file.toString());
        }
    }

    @Test
    void everyCommandHasHelpAndIsCompletedInEveryShell() {
        for (String shell : List.of("bash", "zsh", "fish", "powershell")) {
            assertThat(Cli.runAsMpqcli("", "completion", shell).out())
                    .contains("mpqcli", "compact", "--compression-next")
                    .doesNotContain("render");
            assertThat(Cli.run("mpq", "completion", shell).out()).contains("render", "--compression-next");
        }
        for (Class<?> command : MpqCommand.commands()) {
            String name = command.getAnnotation(Command.class).name();
            assertThat(Cli.run("mpq", name, "--help").out()).startsWith("Usage: stormbridge mpq " + name);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void aNamelessEntryShowsTheHashesOfItsNameOnBothEngines(int version) throws IOException {
        Path archive = folder.resolve("test.mpq");
        try (MpqEditor editor = Mpq.create(archive, MpqFormat.of(version).withListfile(false))) {
            editor.put("secret", new byte[1]);
            editor.commit();
        }
        byte[] name = "secret".getBytes(UTF_8);
        long jenkins = version == 1 ? 0 : JenkinsHash.hash(name) | Long.MIN_VALUE;
        String expected = "%08x %08x %016x".formatted(NameHash.CHECK_A.of(name), NameHash.CHECK_B.of(name), jenkins);
        for (String engine : List.of("java", "stormlib")) {
            Cli run =
                    Cli.run("mpq", "list", "-p", "name-hash1", "name-hash2", "name-hash3", archive, "--engine", engine);
            assertThat(run.out()).as(engine).isEqualTo(expected + "  File00000000.xxx\n");
        }
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, java", "UTF-16, java", "UTF-16LE, stormlib", "windows-1252, java", "windows-1252, stormlib"})
    void aListfileNamesEntriesWhateverItsEncodingAndSlashes(String encoding, String engine) throws IOException {
        Path archive = write(new ArchiveBuilder()
                .withoutListfile()
                .add("unit\\tank.grp", "1")
                .add("web/index.html", "2")
                .add("café.wav", "3"));
        Path list = Files.writeString(
                folder.resolve("names.txt"), "unit/tank.grp\nweb/index.html\r\ncafé.wav", Charset.forName(encoding));
        assertThat(Cli.run("mpq", "list", "-l", list, archive, "--engine", engine)
                        .out()
                        .lines())
                .containsExactlyInAnyOrder("unit\\tank.grp", "web/index.html", "café.wav");
    }

    @Test
    void aNamelessEntryGetsAnExtensionFromItsContentAndGoesByThatName() throws IOException {
        Path archive = write(new ArchiveBuilder().withoutListfile().add("secret", "RIFF....WAVE"));
        Transcript.check(folder, "java", """
                $ list ./test.mpq
                File00000000.wav
                $ extract ./test.mpq
                [*] Extracted: File00000000.wav
                $ extract -f File00000000.wav ./test.mpq
                [*] Extracted: File00000000.wav
                $ remove ./test.mpq File00000000.wav
                [-] Removing file: File00000000.wav
                """);
        assertThat(Cli.run("mpq", "list", archive).out()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void aShortLastSectorThatIsStoredAsItIsIsCopied(String engine) throws IOException {
        // It starts with the byte that marks zlib, so only its length tells that it is not packed.
        String tail = "\2tail";
        String content = "z".repeat(4096) + tail;
        Path archive = write(new ArchiveBuilder().sectorShift(3).add("a", content));
        assertThat(Files.readString(archive, ISO_8859_1)).contains(tail).hasSizeLessThan(4096);
        assertThat(Cli.run("mpq", "read", "a", archive, "--engine", engine).out())
                .isEqualTo(content);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void aFormat2ArchiveThatIsNoMapStaysFormat2(String engine) throws IOException {
        write(new ArchiveBuilder().version(2).add("a", "b"));
        Transcript.check(folder, engine, """
                $ info -p format-version ./test.mpq
                2
                """);
    }

    @Test
    void anEmptyListfileGivesAWarning() throws IOException {
        write(new ArchiveBuilder().add("a", "b"));
        Files.createFile(folder.resolve("names.txt"));
        Transcript.check(folder, "java", """
                $ list -l ./names.txt ./test.mpq
                a
                stderr| [!] Warning: the listfile is empty: names.txt
                """);
    }

    @Test
    void controlCharactersNeverReachTheOutputAndTheEscapedNameCanBeRead() throws IOException {
        Path archive = write(new ArchiveBuilder().add("a\033[2Jb", "content"));
        assertThat(Cli.run("mpq", "list", archive).out()).isEqualTo("a\\x1B[2Jb\n");
        assertThat(Cli.run("mpq", "read", "a\\x1B[2Jb", archive).out()).isEqualTo("content");
        assertThat(Cli.run("mpq", "read", "\033[2J", archive).err()).doesNotContain("\033");
        assertThat(Cli.run("mpq", "extract", archive).out()).contains("a_[2Jb").doesNotContain("\033");
    }

    @Test
    void aNameThatIsNotUtf8IsEscapedOnATerminalAndStoredBytesInAPipe() throws IOException {
        Path archive = write(new ArchiveBuilder().add(MpqNames.decode(KOREAN), "sound"));
        assertThat(Cli.runOnTerminal("mpq", "list", archive).out()).isEqualTo("\\xB8\\xCA.wav\n");
        assertThat(Cli.run("mpq", "list", archive).bytes()).startsWith(KOREAN).hasSize(KOREAN.length + 1);
    }

    @Test
    void aLocaleIsPreferredAndFallsBackOnTheNeutralEntry() throws IOException {
        Path archive =
                write(new ArchiveBuilder().add("a.txt", "hello").locale(0x407).add("a.txt", "hallo"));
        assertThat(Cli.run("mpq", "read", "a.txt", archive, "--locale", "deDE").out())
                .isEqualTo("hallo");
        assertThat(Cli.run("mpq", "read", "a.txt", archive, "--locale", "041D").out())
                .isEqualTo("hello");
    }

    @Test
    void extractionGoesOnAfterADamagedEntryAndFails() throws IOException {
        ArchiveImage image = new ArchiveImage(
                new ArchiveBuilder().add("dir\\bad.txt", "zerg ".repeat(900)).add("good.txt", "fine"));
        image.set(image.block(0, ArchiveImage.OFFSET) + 16, -1);
        Path archive = Files.write(folder.resolve("upload"), image.bytes());
        Cli run = Cli.run("mpq", "extract", archive);
        assertThat(run.exit()).isOne();
        assertThat(run.err()).contains("File is corrupt: dir\\bad.txt").endsWith("[!] Failed to extract all files.\n");
        assertThat(Transcript.files(folder.resolve("upload-files"))).containsExactly("(listfile)", "good.txt");
        Cli verify = Cli.run("mpq", "verify", "--checksums", archive);
        assertThat(verify.exit()).isOne();
        assertThat(verify.err()).contains("dir\\bad.txt").hasLineCount(1);
    }

    @Test
    void anEntryDoesNotReplaceItsOwnArchive() throws IOException {
        Path archive = write(new ArchiveBuilder().add("test.mpq", "impostor"));
        byte[] before = Files.readAllBytes(archive);
        assertThat(Cli.run("mpq", "extract", archive, "-o", folder).exit()).isOne();
        assertThat(archive).hasBinaryContent(before);
    }

    @Test
    void theOutputFolderMayStandOnEitherSideOfTheArchive() throws IOException {
        Path archive = write(new ArchiveBuilder().add("a", "b"));
        Cli.run("mpq", "extract", archive, "-o", folder.resolve("after"));
        Cli.run("mpq", "extract", "-o", folder.resolve("before"), archive);
        assertThat(Transcript.files(folder)).hasSize(5);
        assertThat(folder.resolve("after/a")).hasContent("b");
        assertThat(folder.resolve("before/a")).hasContent("b");
    }
}
