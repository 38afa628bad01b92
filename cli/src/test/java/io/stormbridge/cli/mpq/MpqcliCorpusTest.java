package io.stormbridge.cli.mpq;

import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.fixture.Corpus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.TimeZone;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What mpqcli 0.10.2 printed for real archives. */
class MpqcliCorpusTest {
    private final TimeZone zone = TimeZone.getDefault();

    @TempDir
    Path folder;

    @BeforeEach
    void copyArchives() throws IOException {
        copy("pvpgn+pvpgn-server/ver-IX86-1.mpq", "signed.mpq");
        copy("poiuyqwert+PyMS/test.mpq", "locales.mpq");
        copy("ShieldBattery+scm-extractor/negativeoffsets.scx", "protected.scx");
        copy("ShieldBattery+scm-extractor/lt.scm", "lt.scm");
        copy("Blizzard+s2client-api/Empty.SC2Map", "Empty.SC2Map");
        copy("tdauth+wc3lib/(4)WarChasers.w3m", "(4)WarChasers.w3m");
        copy("tdauth+wc3lib/(4)WarChasers.w3m", "renamed.w3m");
        Files.writeString(folder.resolve("names.txt"), "staredit\\scenario.chk\n");
        TimeZone.setDefault(TimeZone.getTimeZone("UTC"));
    }

    @AfterEach
    void restoreZone() {
        TimeZone.setDefault(zone);
    }

    private void copy(String source, String name) throws IOException {
        Files.write(folder.resolve(name), Files.readAllBytes(Corpus.path("mpq/" + source)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void infoMatches(String engine) {
        Transcript.check(folder, engine, """
                $ info ./signed.mpq
                Archive size: 11931
                File count: 4
                Format version: 1
                Header offset: 0
                Header size: 32
                Max files: 16
                Signature type: Weak
                $ info ./lt.scm
                Archive size: 86085
                File count: 4
                Format version: 1
                Header offset: 0
                Header size: 32
                Max files: 1024
                Signature type: Strong
                $ info ./Empty.SC2Map
                Archive size: 23792
                File count: 28
                Format version: 4
                Header offset: 0
                Header size: 208
                Max files: 64
                Signature type: None
                $ info ./(4)WarChasers.w3m
                Archive size: 235784
                File count: 18
                Format version: 1
                Header offset: 512
                Header size: 32
                Max files: 64
                Signature type: Strong
                $ info -p file-count ./signed.mpq
                4
                $ info -p bogus ./signed.mpq
                stderr| --property: bogus not in {archive-size,file-count,format-version,header-offset,header-size,max-files,signature-type}
                stderr| Run with --help for more information.
                exit 105
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void listMatches(String engine) {
        Transcript.check(folder, engine, """
                $ list ./signed.mpq
                ver-IX86-1.dll
                $ list -a ./signed.mpq
                ver-IX86-1.dll
                (signature)
                (listfile)
                (attributes)
                $ list -d -a ./signed.mpq
                   16872 enUS 2016-05-28 01:44:30  ver-IX86-1.dll
                      72 enUS                      (signature)
                      16 enUS                      (listfile)
                      44 enUS                      (attributes)
                $ list -d ./lt.scm
                  193831 enUS                      staredit\\scenario.chk
                      42 enUS 2006-03-14 18:37:50  ladder_4.cnd
                $ list -d -a ./locales.mpq
                      10 enUS                      (listfile)
                      10 esES                      (listfile)
                       7 esES                      File00000004.xxx
                       7 enUS                      test.txt
                       7 esES                      test.txt
                $ list ./protected.scx
                File00000007.xxx
                File00000000.xxx
                File00000016.xxx
                File00000003.xxx
                File00000009.xxx
                File00000004.xxx
                File00000014.xxx
                File00000006.xxx
                File00000012.xxx
                File00000008.xxx
                $ list -a ./signed.mpq -p hash-index -p name-hash1 -p name-hash2 -p name-hash3 -p locale -p file-index -p byte-offset -p file-time -p file-size -p compressed-size -p flags -p encryption-key -p encryption-key-raw
                    1 e96dc8cc a0159e6b 0000000000000000 enUS     0       20 2016-05-28 01:44:30    16872    11440  ce2xmnf e8bc1e6e e8bc5f66  ver-IX86-1.dll
                    2 d895d551 63278d4b 0000000000000000 enUS     3     2d13                           72       72       xn 00000000 00000000  (signature)
                    9 fd657910 4e9b98a7 0000000000000000 enUS     1     2cd0                           16       24  ce2xmnf 2d2f3774 2d2f0a94  (listfile)
                   14 d38437cb 07dfeaec 0000000000000000 enUS     2     2ce8                           44       43  ce2xmnf 50e341bb 50e314af  (attributes)
                $ list -l ./names.txt ./protected.scx
                File00000007.xxx
                File00000000.xxx
                File00000016.xxx
                File00000003.xxx
                File00000009.xxx
                File00000004.xxx
                File00000014.xxx
                File00000006.xxx
                staredit\\scenario.chk
                staredit\\scenario.chk
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void readMatches(String engine) {
        Transcript.check(folder, engine, """
                $ read (listfile) ./lt.scm
                ladder_4.cnd^M
                staredit\\scenario.chk^M
                $ read staredit/scenario.chk ./lt.scm
                stderr| [!] Failed: File doesn't exist for locale enUS: staredit/scenario.chk
                exit 1
                $ read nope.txt ./lt.scm
                stderr| [!] Failed: File doesn't exist for locale enUS: nope.txt
                exit 1
                $ read (listfile) ./lt.scm --locale deDE
                ladder_4.cnd^M
                staredit\\scenario.chk^M
                """);
        Cli chk = Cli.runAsMpqcli("", "read", "staredit\\scenario.chk", folder.resolve("lt.scm"), "--engine", engine);
        assertThat(Corpus.sha256(chk.bytes()))
                .isEqualTo("781876fade71a75f500894e6bf9735efb0b41eef15a5acb13234e68a7f1eae17");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void extractMatches(String engine) throws IOException {
        Transcript.check(folder, engine, """
                $ extract ./lt.scm
                [*] Extracted: (listfile)
                [*] Extracted: staredit/scenario.chk
                [*] Extracted: (attributes)
                [*] Extracted: ladder_4.cnd
                $ extract -o ./out1 ./signed.mpq
                [*] Extracted: ver-IX86-1.dll
                [*] Extracted: (signature)
                [*] Extracted: (listfile)
                [*] Extracted: (attributes)
                $ extract -f staredit\\scenario.chk -o ./out2 ./lt.scm
                [*] Extracted: scenario.chk
                $ extract -k -f staredit\\scenario.chk -o ./out3 ./lt.scm
                [*] Extracted: staredit/scenario.chk
                $ extract -f nope.txt -o ./out4 ./lt.scm
                stderr| [!] Failed: File doesn't exist for locale enUS: nope.txt
                stderr|
                stderr| [!] Failed to extract all files.
                exit 1
                """);
        assertThat(Transcript.files(folder).stream().filter(file -> file.contains("/")))
                .containsExactly(
                        "lt/(attributes)",
                        "lt/(listfile)",
                        "lt/ladder_4.cnd",
                        "lt/staredit/scenario.chk",
                        "out1/(attributes)",
                        "out1/(listfile)",
                        "out1/(signature)",
                        "out1/ver-IX86-1.dll",
                        "out2/scenario.chk",
                        "out3/staredit/scenario.chk");
    }

    @ParameterizedTest
    @ValueSource(strings = "java")
    void decoysAreReportedAndLeaveNoFile(String engine) throws IOException {
        Transcript.check(folder, engine, """
                $ extract -o ./out5 ./protected.scx
                [*] Extracted: File00000008.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000007.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000000.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000016.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000003.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000009.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000004.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000014.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000006.xxx
                stderr| [!] Failed: (1004) File is corrupt: File00000012.xxx
                stderr|
                stderr| [!] Failed to extract all files.
                exit 1
                """);
        assertThat(Transcript.files(folder.resolve("out5"))).containsExactly("File00000008.xxx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void unlikeMpqcliEveryLocaleIsExtracted(String engine) {
        Transcript.check(folder, engine, """
                $ extract -o ./out6 ./locales.mpq
                [*] Extracted: (listfile)
                [*] Extracted: (listfile).esES
                [*] Extracted: File00000004.xxx
                [*] Extracted: test.txt
                [*] Extracted: test.esES.txt
                """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void verifyMatches(String engine) {
        Transcript.check(folder, engine, """
                $ verify ./signed.mpq
                [*] Verify success
                $ verify ./(4)WarChasers.w3m
                [*] Verify success
                $ verify ./renamed.w3m
                stderr| [!] Verify failed: signature is present but invalid
                exit 1
                $ verify ./lt.scm
                stderr| [!] Verify failed: signature is present but invalid
                exit 1
                """);
        assertThat(Cli.runAsMpqcli("", "verify", "-p", folder.resolve("signed.mpq"), "--engine", engine)
                        .bytes())
                .hasSize(72)
                .startsWith(HexFormat.of().parseHex("0000000000000000a001b4104673a8b9"))
                .endsWith(HexFormat.of().parseHex("e307fea1a6827e35"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void aProtectedMapIsNotEdited(String engine) throws IOException {
        Path map = folder.resolve("protected.scx");
        byte[] before = Files.readAllBytes(map);
        Cli add = Cli.runAsMpqcli("", "add", map, folder.resolve("names.txt"), "--engine", engine);
        Cli compact = Cli.runAsMpqcli("", "compact", map, "--engine", engine);
        assertThat(List.of(add.exit(), compact.exit())).containsOnly(1);
        assertThat(compact.out()).isEqualTo("[*] Compacting archive. This may take some time...\n");
        assertThat(compact.err()).startsWith("[!] Failed to compact archive: ").hasLineCount(1);
        assertThat(map).hasBinaryContent(before);
    }
}
