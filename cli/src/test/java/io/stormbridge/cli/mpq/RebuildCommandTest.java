package io.stormbridge.cli.mpq;

import static io.stormbridge.cli.mpq.EverydayEditsTest.contents;
import static io.stormbridge.mpq.fixture.ArchiveBuilder.SCENARIO;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.cli.Cli;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.DiabloSaves;
import io.stormbridge.mpq.fixture.Samples;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RebuildCommandTest {
    private static final byte[] TEXT = Samples.text(20_000, 1);

    @TempDir
    Path folder;

    @Test
    void aProtectedMapBecomesOneThatCanBeEditedWithTheScenarioThatTheGameLoads() throws IOException {
        ArchiveImage image = new ArchiveImage(ArchiveBuilder.starcraft()
                .withoutListfile()
                .add(SCENARIO, "decoy")
                .locale(0x409)
                .add(SCENARIO, "real"));
        byte[] bytes = ArchiveImage.join(
                new byte[1024], image.set(ArchiveImage.HEADER_SIZE, 0x7777).bytes());
        Path map = Files.write(folder.resolve("map.scx"), bytes);
        assertThat(Cli.run("mpq", "compact", map).err()).contains("mpq rebuild");

        Cli run = Cli.run("mpq", "rebuild", map);

        Path plain = folder.resolve("map-rebuilt.scx");
        assertThat(run.out().lines())
                .containsExactly(
                        "[~] Leaving out a decoy that another entry of its name hides: " + SCENARIO,
                        "[~] Moving to the neutral locale: " + SCENARIO + " (locale 0409)",
                        "[~] 1024 bytes before the archive's header are left out",
                        "[*] Wrote 1 entry to " + plain);
        assertThat(contents(plain)).containsExactly(SCENARIO + " 0 real");
        assertThat(Cli.run("mpq", "compact", plain).exit()).isZero();
        assertThat(map).hasBinaryContent(bytes);
        assertThat(Cli.run("mpq", "rebuild", map).err()).contains("File already exists");
    }

    /** A table of 4 slots has no room for a listfile, so the entries must leave their slots. */
    @ParameterizedTest
    @ValueSource(ints = {4, 64})
    void namelessEntriesAreStillFoundByTheirNamesOnBothEngines(int slots) throws IOException {
        List<String> names = List.of("war3map.j", "units\\a.mdx", "b.blp", "c.wav");
        ArchiveBuilder builder = new ArchiveBuilder()
                .slots(slots)
                .withoutListfile()
                .flags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY);
        names.forEach(name -> builder.add(name, name.repeat(2000)));
        byte[] preamble = Arrays.copyOf("HM3W\0\0\0\0Title".getBytes(UTF_8), 512);
        Path map = Files.write(folder.resolve("a.w3x"), ArchiveImage.join(preamble, new byte[512], builder.build()));

        Path plain = rebuilt(map, "-g", "warcraft3");

        assertThat(Files.readAllBytes(plain)).startsWith(ArchiveImage.join(preamble, "MPQ".getBytes(UTF_8)));
        for (String engine : List.of("java", "stormlib")) {
            try (MpqArchive archive = Mpq.open(plain, MpqOptions.defaults().withEngine(MpqEngine.named(engine)))) {
                for (String name : names) {
                    assertThat(archive.read(name)).asString(UTF_8).isEqualTo(name.repeat(2000));
                }
                assertThat(archive.contains("absent")).isFalse();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 2, lzma, LZMA", "2, 4, 0x10, BZIP2", "4, 1, pkware, PKWARE", "3, 3, zlib, ZLIB"})
    void theFormatAndCodecChangeAndTheContentTimesAndSignatureStay(int from, int to, String codec, MpqCodec expected)
            throws IOException {
        Path source = folder.resolve("a.mpq");
        Instant time = Instant.parse("2002-07-03T00:00:00Z");
        try (MpqEditor editor = Mpq.create(source, MpqFormat.worldOfWarcraft().withVersion(from))) {
            editor.put(
                    "dir\\text",
                    TEXT,
                    editor.entryOptions().withFlags(MpqFlag.IMPLODED).withTime(time));
            editor.put("empty", new byte[0]);
            editor.sign();
            editor.commit();
        }

        Path result = rebuilt(source, "--version", to, "--compression", codec);

        assertThat(Samples.contents(result)).isEqualTo(Samples.contents(source));
        try (MpqArchive archive = Mpq.open(result)) {
            MpqEntry entry = archive.find("dir\\text").orElseThrow();
            assertThat(archive.info().formatVersion()).isEqualTo(to);
            assertThat(archive.info().hetBet()).isEqualTo(to >= 3);
            assertThat(archive.verifySignature()).isTrue();
            assertThat(entry.time()).contains(time);
            // The sector table's first word gives the first sector, which starts with its codec.
            byte[] bytes = Files.readAllBytes(result);
            int start = (int) entry.offset();
            assertThat((int) bytes[start + bytes[start]]).isEqualTo(expected.mask());
        }
    }

    @Test
    void aDamagedEntryIsNamedAndNothingIsWrittenUnlessTheLossIsAllowed() throws IOException {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().add("good", "good").add("bad", TEXT));
        Path source = Files.write(
                folder.resolve("a.mpq"),
                image.set(image.block(1, ArchiveImage.OFFSET) + 40, -1).bytes());

        assertRefused(source, "Cannot keep bad: ");
        Cli allowed = Cli.run("mpq", "rebuild", source, "--allow-loss");

        assertThat(allowed.exit()).isZero();
        assertThat(allowed.err()).contains("Cannot keep bad: ");
        assertThat(allowed.out()).contains("and lost 1");
        assertThat(contents(folder.resolve("a-rebuilt.mpq"))).containsExactly("good 0 good");
    }

    @Test
    void anEntryWithAnUnknownKeyIsCopiedAsItIsOrNeedsItsName() throws IOException {
        Path source = new ArchiveBuilder()
                .withoutListfile()
                .flags(MpqFlag.ENCRYPTED)
                .add("secret", "no key can be detected")
                .write(folder.resolve("a.mpq"));

        assertRefused(source, "Cannot keep File00000000.xxx: ", "--sector-size", 8192);
        assertRefused(source, "format 4 hashes names in another way", "--version", 4);
        Path sealed = rebuilt(source);
        assertThat(Cli.run("mpq", "read", "secret", sealed).out()).isEqualTo("no key can be detected");
        Files.delete(sealed);

        Path names = Files.writeString(folder.resolve("names.txt"), "secret");
        assertThat(contents(rebuilt(source, "-l", names, "--version", 4)))
                .containsExactly("secret 0 no key can be detected");
    }

    @Test
    void anEntryWhoseUnknownKeyDependsOnItsOffsetKeepsThatOffset() throws IOException {
        Path source = new ArchiveBuilder()
                .withoutListfile()
                .add("first", TEXT)
                .flags(MpqFlag.ENCRYPTED)
                .add("movable", "no key can be detected")
                .flags(MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY)
                .add("fixed", "nor can this one's key")
                .write(folder.resolve("a.mpq"));

        try (MpqArchive archive = Mpq.open(rebuilt(source, "--compression", "none"))) {
            assertThat(archive.read("first")).isEqualTo(TEXT);
            assertThat(archive.read("movable")).asString(UTF_8).isEqualTo("no key can be detected");
            assertThat(archive.read("fixed")).asString(UTF_8).isEqualTo("nor can this one's key");
        }
    }

    @Test
    void localesAndDeleteMarkersStayWhereTheFormatHasThem() throws IOException {
        Path source = new ArchiveBuilder()
                .add("a", "hello")
                .locale(0x407)
                .add("a", "hallo")
                .locale(0)
                .flags(MpqFlag.DELETE_MARKER)
                .add("gone", "")
                .write(folder.resolve("a.mpq"));

        assertRefused(source, "a (locale 0407): format 3 has no locales", "--version", 3);
        Path result = rebuilt(source, "--version", 2);

        assertThat(contents(result)).containsExactlyInAnyOrder("a 0 hello", "a 407 hallo", "gone 0 ");
        try (MpqArchive archive = Mpq.open(result)) {
            assertThat(archive.find("gone").orElseThrow().has(MpqFlag.DELETE_MARKER))
                    .isTrue();
        }
    }

    @Test
    void namelessEntriesOfAnArchiveWithOnlyAHetTableStayInItsFormat() throws IOException {
        Path source = new ArchiveBuilder()
                .version(4)
                .withoutListfile()
                .add("one", TEXT)
                .write(folder.resolve("a.mpq"));

        assertRefused(source, "format 2 hashes names in another way", "--version", 2);

        try (MpqArchive archive = Mpq.open(rebuilt(source, "--compression", "none"))) {
            assertThat(archive.read("one")).isEqualTo(TEXT);
            assertThat(archive.find("one").orElseThrow().storedSize()).isEqualTo(TEXT.length);
        }
    }

    @Test
    void aDiabloSaveKeepsItsLayout() throws IOException {
        Path result = rebuilt(Files.write(folder.resolve("single_0.sv"), DiabloSaves.withHero("sorcerer")));

        DiabloSaves.assertLayout(Files.readAllBytes(result));
        assertThat(Cli.run("mpq", "read", "hero", result).out()).isEqualTo("sorcerer");
    }

    @Test
    void aMapIsNotGivenAFormatThatItsGameCannotRead() throws IOException {
        assertRefused(ArchiveBuilder.starcraftMap(TEXT).write(folder.resolve("a.scx")), "must have format 1", "-v", 2);
    }

    private Path rebuilt(Path source, Object... options) {
        Path result = folder.resolve("new-" + source.getFileName());
        Cli run = rebuild(source, result, options);
        assertThat(run.exit()).as(run.err()).isZero();
        return result;
    }

    private void assertRefused(Path source, String message, Object... options) throws IOException {
        Cli run = rebuild(source, folder.resolve("refused"), options);

        assertThat(run.exit()).isEqualTo(1);
        assertThat(run.err()).contains(message);
        assertThat(Transcript.files(folder))
                .containsExactly(source.getFileName().toString());
    }

    private static Cli rebuild(Path source, Path result, Object[] options) {
        return Cli.run(Stream.concat(Stream.of("mpq", "rebuild", source, "-o", result), Stream.of(options))
                .toArray());
    }
}
