package io.stormbridge.cli.mpq;

import static io.stormbridge.mpq.fixture.ArchiveBuilder.SCENARIO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.DiabloSaves;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits that lose work or miss their entry when a tool ignores how the games use an archive. */
class EverydayEditsTest {
    @TempDir
    Path folder;

    private Path file;

    @BeforeEach
    void writeFile() throws IOException {
        file = Files.writeString(folder.resolve("new.txt"), "new");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void aDiabloSaveKeepsThePlaceAndSizeOfItsTables(String engine) throws IOException {
        Path save = Files.write(folder.resolve("single_0.sv"), DiabloSaves.withHero("warrior"));

        for (Object[] edit : new Object[][] {
            {"add", save, file, "-p", "game"},
            {"add", save, file, "-p", "spare"},
            {"rename", save, "game", "perml00"},
            {"remove", save, "spare"},
            {"compact", save}
        }) {
            succeed(engine, edit);
            DiabloSaves.assertLayout(Files.readAllBytes(save));
        }

        try (MpqArchive archive = Mpq.open(save)) {
            assertThat(archive.entries()).hasSize(2);
            assertThat(archive.read("hero")).asString(UTF_8).isEqualTo("warrior");
            assertThat(archive.read("perml00")).asString(UTF_8).isEqualTo("new");
        }
    }

    @ParameterizedTest
    @CsvSource({"java, map.scx, true", "java, phpA1b2C3, false", "stormlib, map.scx, true", "stormlib, map.scx, false"})
    void overwritingAScenarioReplacesTheOneThatTheGameLoads(String engine, String name, boolean decoy)
            throws IOException {
        ArchiveBuilder builder = decoy ? new ArchiveBuilder().add(SCENARIO, "decoy") : new ArchiveBuilder();
        Path map = builder.locale(0x409).add(SCENARIO, "old").locale(0).write(folder.resolve(name));

        assertThat(Cli.run("mpq", "add", map, file, "-p", SCENARIO).err()).contains("already exists");
        succeed(engine, "add", map, file, "-w", "-p", "staredit/scenario.chk");

        assertThat(contents(map))
                .contains(SCENARIO + " 409 new")
                .hasSize(decoy ? 2 : 1)
                .noneMatch(line -> line.endsWith(" 0 new"));
    }

    @Test
    void anEntryIsNotRenamedToAScenarioThatTheGameWouldIgnore() throws IOException {
        Path map = new ArchiveBuilder()
                .add("draft", "new")
                .locale(0x409)
                .add(SCENARIO, "old")
                .locale(0)
                .write(folder.resolve("map.scx"));

        assertThat(Cli.run("mpq", "rename", map, "draft", SCENARIO).err()).contains("already called");
        assertThat(contents(map)).containsExactlyInAnyOrder("draft 0 new", SCENARIO + " 409 old");
    }

    @Test
    void aChosenLocaleStillReachesTheDecoy() throws IOException {
        Path map = new ArchiveBuilder()
                .add(SCENARIO, "decoy")
                .locale(0x409)
                .add(SCENARIO, "real")
                .locale(0)
                .write(folder.resolve("map.scx"));

        succeed("java", "add", map, file, "-w", "-p", SCENARIO, "--locale", "neutral");
        succeed("java", "rename", map, SCENARIO, "backup.chk");

        assertThat(contents(map)).containsExactlyInAnyOrder(SCENARIO + " 0 new", "backup.chk 409 real");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/", "./", ".\\", "/.//"})
    void aNameTypedLikeAPathIsStoredAndFoundInTheGamesForm(String start) throws IOException {
        Path archive =
                new ArchiveBuilder().add("dir\\a", "a").add("dir\\b", "b").write(folder.resolve("a.mpq"));

        succeed("java", "add", archive, file, "-p", start + "dir//c");
        succeed("java", "add", archive, file, "-p", start + "sub/");
        succeed("java", "add", archive, file, "-p", start + ".", "-w");
        succeed("java", "rename", archive, start + "dir/a", start + "other/./a");
        succeed("java", "remove", archive, start + "dir/b");

        assertThat(contents(archive))
                .containsExactlyInAnyOrder("dir\\c 0 new", "sub\\new.txt 0 new", "new.txt 0 new", "other\\a 0 a");
    }

    @Test
    void anEntryWithExactlyTheGivenNameComesFirst() throws IOException {
        Path archive =
                new ArchiveBuilder().add("d\\a", "game").add("d/a", "odd").write(folder.resolve("a.mpq"));

        succeed("java", "remove", archive, "d/a");

        assertThat(contents(archive)).containsExactly("d\\a 0 game");
    }

    @ParameterizedTest
    @ValueSource(strings = {"java", "stormlib"})
    void namesFromAListfileAreStoredOnRequest(String engine) throws IOException {
        Path archive = new ArchiveBuilder()
                .withoutListfile()
                .add("dir\\a", "a")
                .add("secret", "s")
                .write(folder.resolve("a.mpq"));
        Path names = Files.writeString(folder.resolve("names.lst"), "\uFEFFdir/a\nabsent\n");

        succeed(engine, "add", archive, file, "-l", names, "-p", "unlisted");
        assertThat(contents(archive)).allMatch(line -> line.startsWith("File0000"));
        succeed(engine, "add", archive, file, "-l", names, "--store-names");

        assertThat(contents(archive)).hasSize(4).contains("dir\\a 0 a", "new.txt 0 new");
        assertThat(Cli.run("mpq", "read", "(listfile)", archive).out().lines()).containsExactly("dir\\a", "new.txt");
    }

    private static void succeed(String engine, Object... arguments) {
        Cli run = Cli.run(Stream.of(Stream.of("mpq"), Stream.of(arguments), Stream.of("--engine", engine))
                .flatMap(words -> words)
                .toArray());
        assertThat(run.exit()).as(run.err()).isZero();
    }

    /** Returns the name, the locale and the text of each ordinary entry. */
    static List<String> contents(Path file) throws IOException {
        List<String> lines = new ArrayList<>();
        try (MpqArchive archive = Mpq.open(file)) {
            for (MpqEntry entry : archive.entries()) {
                if (!entry.name().startsWith("(")) {
                    lines.add(
                            "%s %x %s".formatted(entry.name(), entry.locale(), new String(archive.read(entry), UTF_8)));
                }
            }
        }
        return lines;
    }
}
