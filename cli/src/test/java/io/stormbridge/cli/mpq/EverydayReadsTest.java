package io.stormbridge.cli.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.PatchBuilder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The archives on which users of other tools get a wrong file, or none, from {@code read} and {@code extract}. */
class EverydayReadsTest {
    private static final String SCENARIO = ArchiveBuilder.SCENARIO;
    private static final int SLOT_LOCALE = 8;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"java, true", "java, false", "stormlib, true", "stormlib, false"})
    void theScenarioIsTheOneThatTheGameLoads(String engine, boolean withDecoy) throws IOException {
        ArchiveBuilder builder =
                ArchiveBuilder.starcraft().locale(0x409).add(SCENARIO, "real").locale(0);
        Path map = (withDecoy ? builder.add(SCENARIO, "decoy") : builder).write(folder.resolve("map.scx"));

        assertThat(Cli.run("mpq", "read", SCENARIO, map, "--engine", engine).out())
                .isEqualTo("real");
        Cli.run("mpq", "extract", map, "--engine", engine);
        assertThat(folder.resolve("map/staredit/scenario.chk")).hasContent("real");
        Cli.run("mpq", "extract", map, "-f", "StarEdit/scenario.chk", "-o", folder, "--engine", engine);
        assertThat(folder.resolve("scenario.chk")).hasContent("real");
        assertThat(Cli.run("mpq", "read", SCENARIO, map, "--locale", "neutral", "--engine", engine)
                        .out())
                .isEqualTo(withDecoy ? "decoy" : "real");
    }

    @ParameterizedTest
    @CsvSource({"dir/a, 1", "/dir/a, 1", "./dir/a, 1", ".\\dir\\a, 1", "dir/both, 2", "dir\\both, 3", "/top, 4"})
    void aNameMayBeTypedLikeAPathButAnExactNameComesFirst(String name, String content) throws IOException {
        Path archive = new ArchiveBuilder()
                .add("dir\\a", "1")
                .add("dir/both", "2")
                .add("dir\\both", "3")
                .add("top", "4")
                .write(folder.resolve("a.mpq"));
        assertThat(Cli.run("mpq", "read", name, archive).out()).isEqualTo(content);
    }

    @ParameterizedTest
    @CsvSource({"java, 0x00010000", "java, 0xFFFFFFFF", "stormlib, 0xFFFFFFFF"})
    void aListedEntryWithAPlatformByteIsReadByName(String engine, long localeWord) throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder().add("a.txt", "text"));
        image.setSlot(image.slotOf(0), SLOT_LOCALE, (int) localeWord);
        Files.write(folder.resolve("a.mpq"), image.bytes());
        Transcript.check(folder, engine, """
                $ extract -f A.TXT ./a.mpq
                [*] Extracted: a.txt
                """);
        assertThat(Cli.run("mpq", "read", "a.txt", folder.resolve("a.mpq"), "--engine", engine)
                        .out())
                .isEqualTo("text");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x00010000, 0xFFFFFFFF})
    void anEntryWithAPlatformByteIsRenamedAndRemovedByName(int localeWord) throws IOException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add("a.txt", "text").add("kept", "stays"));
        image.setSlot(image.slotOf(0), SLOT_LOCALE, localeWord);
        Path archive = Files.write(folder.resolve("a.mpq"), image.bytes());

        assertThat(Cli.run("mpq", "remove", archive, "a.txt", "--locale", "deDE")
                        .exit())
                .isOne();
        assertThat(Cli.run("mpq", "rename", archive, "a.txt", "b.txt").exit()).isZero();
        assertThat(Cli.run("mpq", "read", "b.txt", archive).out()).isEqualTo("text");
        assertThat(Cli.run("mpq", "remove", archive, "b.txt").exit()).isZero();
        assertThat(Cli.run("mpq", "list", archive).out().lines()).containsExactly("kept");
    }

    @Test
    void anEntryOfAnotherLanguageNeedsItsLocale() throws IOException {
        Path archive =
                new ArchiveBuilder().locale(0x407).add("a", "hallo").locale(0).write(folder.resolve("a.mpq"));
        assertThat(Cli.run("mpq", "read", "a", archive).exit()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void aPatchExtractedOverItsBaseReplacesFilesAndEmptiesNone(String engine) throws IOException {
        new ArchiveBuilder().add("Ui\\a", "old").add("gone", "kept").write(folder.resolve("base.mpq"));
        new PatchBuilder()
                .replace("UI\\A", "new".getBytes(UTF_8))
                .delete("gone")
                .write(folder.resolve("patch.mpq"));
        Path out = folder.resolve("out");
        for (String archive : List.of("base.mpq", "patch.mpq")) {
            assertThat(Cli.run("mpq", "extract", folder.resolve(archive), "-o", out, "--engine", engine)
                            .exit())
                    .isZero();
        }
        Cli marker = Cli.run("mpq", "extract", folder.resolve("patch.mpq"), "-f", "gone", "-o", out);

        assertThat(marker.err()).contains("gone: this entry is a delete marker");
        assertThat(Transcript.files(out)).hasSize(3);
        assertThat(out.resolve("Ui/a")).hasContent("new");
        assertThat(out.resolve("gone")).hasContent("kept");
    }

    @ParameterizedTest
    @CsvSource({"java, 3", "java, 9000", "stormlib, 3", "stormlib, 9000"})
    void aPatchWithoutItsBaseIsCalledAPatch(String engine, int size) throws IOException {
        Path patch = new PatchBuilder()
                .patch("a", PatchBuilder.bsd0(new byte[size], new byte[size], true))
                .write(folder.resolve("patch.mpq"));
        for (Cli run : List.of(
                Cli.run("mpq", "read", "a", patch, "--engine", engine),
                Cli.run("mpq", "extract", patch, "--engine", engine))) {
            assertThat(run.exit()).isOne();
            assertThat(run.err())
                    .contains("a: this entry is a patch", "--patch")
                    .doesNotContain("corrupt");
        }
        assertThat(folder.resolve("patch/a")).doesNotExist();
    }
}
