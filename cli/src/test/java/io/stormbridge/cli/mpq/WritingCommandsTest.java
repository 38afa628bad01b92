package io.stormbridge.cli.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The sessions are those of mpqcli 0.10.2, but for the differences that the manual lists. */
class WritingCommandsTest {
    @TempDir
    Path folder;

    private Path src;
    private Path extra;

    @BeforeEach
    void makeSources() throws IOException {
        src = folder.resolve("src");
        Files.writeString(Files.createDirectories(src.resolve("sub")).resolve("b.txt"), "bravo\n");
        Files.writeString(src.resolve("a.txt"), "alpha\n");
        extra = Files.writeString(folder.resolve("c.txt"), "gamma\n");
    }

    private Path created() {
        assertThat(Cli.run("mpq", "create", src).exit()).isZero();
        return folder.resolve("src.mpq");
    }

    private static List<String> names(Path archive) {
        return Cli.run("mpq", "list", archive).out().lines().sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void createMatchesMpqcli(String engine) {
        Transcript.check(folder, engine, """
                $ create ./src
                [*] Game profile: default, Output file: src.mpq
                [+] Adding file: a.txt
                [+] Adding file: sub\\b.txt
                $ info ./src.mpq
                Archive size: 1158
                File count: 3
                Format version: 1
                Header offset: 0
                Header size: 32
                Max files: 64
                Signature type: None
                $ list -d -a ./src.mpq -p file-size -p flags
                       6    cexmn  a.txt
                      18  ce2xmnf  (listfile)
                       6    cexmn  sub\\b.txt
                $ create ./src
                [*] Game profile: default, Output file: src.mpq
                stderr| [!] File already exists: src.mpq Exiting...
                stderr| [!] Failed to create MPQ archive.
                exit 1
                $ verify ./src.mpq
                stderr| [!] Verify failed: archive has no signature
                exit 1
                $ create --version 4 ./src -o ./v4.mpq
                [*] Game profile: default, Output file: v4.mpq
                [+] Adding file: a.txt
                [+] Adding file: sub\\b.txt
                $ info -p header-size ./v4.mpq
                208
                $ info -p max-files ./v4.mpq
                64
                $ create --sign ./src -o ./s.mpq
                [*] Game profile: default, Output file: s.mpq
                [+] Adding file: a.txt
                [+] Adding file: sub\\b.txt
                $ verify ./s.mpq
                [*] Verify success
                $ create ./src -o ./ko.mpq --locale koKR
                [*] Game profile: default, Output file: ko.mpq
                [+] Adding file for locale koKR: a.txt
                [+] Adding file for locale koKR: sub\\b.txt
                $ list -d ./ko.mpq
                       6 koKR                      a.txt
                       6 koKR                      sub\\b.txt
                $ create -g starcraft ./src -o ./sc.mpq
                [*] Game profile: starcraft, Output file: sc.mpq
                [+] Adding file: a.txt
                [+] Adding file: sub\\b.txt
                $ list -a ./sc.mpq -p flags
                 ce2xmnf  a.txt
                   crxmn  (listfile)
                 ce2xmnf  sub\\b.txt
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void editsMatchMpqcli(String engine) {
        Path archive = created();
        Transcript.check(folder, engine, """
                $ add ./src.mpq ./c.txt
                [+] Adding file: c.txt
                $ add ./src.mpq ./c.txt
                stderr| [!] File already exists in MPQ archive: c.txt - Skipping...
                exit 1
                $ add ./src.mpq ./c.txt -w
                [+] File already exists in MPQ archive: c.txt - Overwriting...
                [+] Adding file: c.txt
                $ add ./src.mpq ./c.txt --path texts
                [+] Adding file: texts
                $ add ./src.mpq ./src --path pre
                [+] Adding file: pre\\a.txt
                [+] Adding file: pre\\sub\\b.txt
                $ add ./src.mpq ./src --path pre -u
                [~] Skipping unchanged file: pre\\a.txt
                [~] Skipping unchanged file: pre\\sub\\b.txt
                [*] For src: 0 files added, 2 files skipped, 0 files failed.
                $ add ./src.mpq ./c.txt --locale deDE
                [+] Adding file for locale deDE: c.txt
                $ add ./src.mpq ./absent.txt
                stderr| [!] Path does not exist: absent.txt
                exit 1
                $ list -d ./src.mpq
                       6 enUS                      texts
                       6 enUS                      a.txt
                       6 enUS                      c.txt
                       6 deDE                      c.txt
                       6 enUS                      pre\\a.txt
                       6 enUS                      sub\\b.txt
                       6 enUS                      pre\\sub\\b.txt
                $ remove ./src.mpq c.txt --locale deDE
                [-] Removing file for locale deDE: c.txt
                $ remove ./src.mpq nope.txt
                [-] Removing file: nope.txt
                stderr| [!] Failed: File doesn't exist for locale enUS: nope.txt
                exit 1
                $ rename ./src.mpq texts docs/new.txt
                [~] Renaming file: texts -> docs\\new.txt
                $ compact ./src.mpq
                [*] Compacting archive. This may take some time...
                $ read docs\\new.txt ./src.mpq
                gamma
                """);
        Cli piped = Cli.runAsMpqcli("a.txt\r\nc.txt\n", "remove", archive, "-", "--engine", engine);
        assertThat(piped.out()).isEqualTo("[-] Removing file: a.txt\n[-] Removing file: c.txt\n");
        assertThat(names(archive)).containsExactly("docs\\new.txt", "pre\\a.txt", "pre\\sub\\b.txt", "sub\\b.txt");
    }

    @Test
    void theOlderOrderOfArgumentsHasTheOlderMeaningAndWords() {
        Path archive = created();
        Transcript.check(folder, "java", """
                $ add ./c.txt ./src.mpq
                [+] Adding file for locale 0: c.txt
                $ add ./c.txt ./src.mpq --path texts --locale deDE
                [+] Adding file for locale 1031: texts\\c.txt
                $ remove a.txt ./src.mpq
                [-] Removing file for locale 0: a.txt
                $ create -v 2 ./src/a.txt
                [*] Game profile: default, Output file: src/a.mpq
                [+] Adding file: a.txt
                $ info -p format-version ./src/a.mpq
                2
                """);
        assertThat(names(archive)).containsExactly("c.txt", "sub\\b.txt", "texts\\c.txt");
    }

    @Test
    void ofTwoArchivesTheFirstIsEditedEvenWhenItIsDamaged() throws IOException {
        Path first = created();
        byte[] bytes = Files.readAllBytes(first);
        Path second = Files.write(folder.resolve("second.mpq"), bytes);
        assertThat(Cli.run("mpq", "add", first, second).exit()).isZero();
        assertThat(names(first)).contains("second.mpq");
        Files.write(first, Arrays.copyOf(bytes, 40));
        assertThat(Cli.run("mpq", "add", first, second).exit()).isOne();
        assertThat(second).hasBinaryContent(bytes);
    }

    @Test
    void aBadFileFailsTheRunAndTheOthersAreAdded() {
        Path archive = created();
        Cli run =
                Cli.runWithInput(folder.resolve("absent") + "\n" + extra + "\n", "mpq", "add", archive, "-", "-p", "x");
        assertThat(run.exit()).isOne();
        assertThat(names(archive)).containsExactly("a.txt", "sub\\b.txt", "x\\c.txt");
    }

    @Test
    void anExtractedFolderMakesTheSameEntriesAgain() throws IOException {
        String korean = MpqNames.decode(new byte[] {(byte) 0xB8, (byte) 0xCA, '\\', (byte) 0xC0, (byte) 0xBD});
        Path original =
                new ArchiveBuilder().add(korean, "one").add("é\\ü", "two").write(folder.resolve("old.mpq"));
        assertThat(Cli.run("mpq", "extract", original).exit()).isZero();
        Path copy = folder.resolve("copy.mpq");
        assertThat(Cli.run("mpq", "create", folder.resolve("old"), "-o", copy).exit())
                .isZero();
        assertThat(Cli.run("mpq", "read", korean, copy).out()).isEqualTo("one");
        assertThat(Cli.run("mpq", "read", "é\\ü", copy).out()).isEqualTo("two");
    }

    @Test
    void filesThatDifferOnlyInCaseMakeNoArchive() throws IOException {
        Files.writeString(src.resolve("A.TXT"), "other");
        assertThat(Cli.run("mpq", "create", src).err()).contains("two files would be called a.txt");
        assertThat(folder.resolve("src.mpq")).doesNotExist();
    }

    @Test
    void everyGameMakesAnArchiveThatStormLibVerifies() throws IOException {
        Files.writeString(src.resolve("long.txt"), "for the swarm ".repeat(3000));
        for (String game : GameProfile.CHOICES.split(", ", 0)) {
            Path archive = folder.resolve(game + ".mpq");
            assertThat(Cli.run("mpq", "create", "-g", game, src, "-o", archive).err())
                    .isEmpty();
            assertThat(Cli.run("mpq", "verify", "--checksums", archive, "--engine", "stormlib")
                            .out())
                    .as(game)
                    .startsWith("[*] Verify success");
        }
    }

    @ParameterizedTest
    @CsvSource({"-g starcraft, 8", "-g wow-tbc, 2", "--compression 0x10, 16", "--compression 2 --compression-next 8, 2"
    })
    void theFirstSectorHasTheChosenCodec(String options, byte codec) throws IOException {
        Files.writeString(extra, "for the swarm ".repeat(100));
        Stream<Object> command = Stream.of("mpq", "create", extra, "--flags", "0x200");
        assertThat(Cli.run(Stream.concat(command, Stream.of(options.split(" ", 0)))
                                .toArray())
                        .err())
                .isEmpty();
        Path file = folder.resolve("c.mpq");
        try (MpqArchive archive = Mpq.open(file)) {
            int sectorTable = 2 * Integer.BYTES;
            int start = (int) archive.find("c.txt").orElseThrow().offset() + sectorTable;
            assertThat(Files.readAllBytes(file)[start]).isEqualTo(codec);
        }
    }

    @Test
    void rawNumbersOverrideTheFormat() throws IOException {
        Transcript.check(folder, "java", """
                $ create ./c.txt -p x/y --sector-size 0x2000 --file-flags1 0 --attr-flags 5 --file-flags2 0x80000000 --compression 0
                [*] Game profile: default, Output file: c.mpq
                [+] Adding file: x\\y
                $ list -a ./c.mpq -p flags
                      xn  (attributes)
                     exn  File00000000.xxx
                $ read x\\y ./c.mpq
                gamma
                """);
        try (MpqArchive archive = Mpq.open(folder.resolve("c.mpq"))) {
            assertThat(archive.info().sectorSize()).isEqualTo(0x2000);
            assertThat(archive.read("(attributes)")[4]).isEqualTo((byte) 5);
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--version=5",
                "--game=chess",
                "--locale=xxYY",
                "--flags=0x300",
                "--flags=1",
                "--flags=many",
                "--compression=4",
                "--sector-size=1000",
                "--stream-flags=1",
                "--attr-flags=16"
            })
    void anImpossibleOptionIsWrongUseAndWritesNothing(String option) {
        Cli run = Cli.run("mpq", "create", src, option);
        assertThat(run.exit()).as(run.err()).isEqualTo(2);
        assertThat(run.out()).isEmpty();
        assertThat(folder.resolve("src.mpq")).doesNotExist();
    }
}
