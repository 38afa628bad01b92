package io.stormbridge.mpq.internal.recover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.stormbridge.internal.Cancellation;
import io.stormbridge.internal.LittleEndian;
import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEditor;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqEntryOptions;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqFormat;
import io.stormbridge.mpq.MpqNames;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.MpqPatch;
import io.stormbridge.mpq.RecoveredNames;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class NameRecoveryTest {
    private static final MpqFormat UNLISTED =
            MpqFormat.of(1).withListfile(false).withAttributes();
    private static final Duration LONG = Duration.ofHours(1);

    /** Builds an archive from names and contents in turn. */
    private static byte[] archive(MpqFormat format, String... entries) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, format, MpqOptions.defaults())) {
            for (int i = 0; i < entries.length; i += 2) {
                editor.put(entries[i], MpqNames.encode(entries[i + 1]));
            }
            editor.commit();
        }
        return out.toByteArray();
    }

    private static RecoveredNames recover(byte[] bytes) throws IOException {
        try (MpqArchive archive = Mpq.open(bytes)) {
            return archive.recoverNames();
        }
    }

    private static List<String> listed(byte[] bytes, RecoveredNames names) throws IOException {
        try (MpqArchive archive = Mpq.open(bytes, names.addTo(MpqOptions.defaults()))) {
            return archive.entries().stream()
                    .filter(MpqEntry::named)
                    .map(MpqEntry::name)
                    .toList();
        }
    }

    static Stream<Arguments> mentions() {
        String icons = "ReplaceableTextures\\CommandButtons";
        return Stream.of(
                Arguments.of("war3map.j", "call Play(\"Music\\\\My Song, v2.mp3\")", "Music\\My Song, v2.mp3"),
                Arguments.of("war3map.lua", "x=1;play('a/b.wav')", "a\\b.wav"),
                Arguments.of("war3map.lua", "x=1 ".repeat(2046) + "f[[deep\\cut.wav]]", "deep\\cut.wav"),
                Arguments.of("war3map.j", "\"Sfx\\\\\" + \"boom\" + \".wav\"", "Sfx\\boom.wav"),
                Arguments.of("war3map.j", "\"Film\\\\frame\" + I2S(i)", "Film\\frame01.blp"),
                Arguments.of("war3map.imp", "\1\0\0\0\1\0\0\0\10odd.kind\0", "war3mapImported\\odd.kind"),
                Arguments.of("war3map.imp", "\1\0\0\0\1\0\0\0\15Own\\no extension\0", "Own\\no extension"),
                Arguments.of("war3map.w3u", "umdl\3\0\0\0Own\\Ogre.mdl\0", "Own\\Ogre.mdx"),
                Arguments.of("war3map.w3u", "umdl\3\0\0\0Own\\Ogre.mdl\0", "Own\\Ogre_Portrait.mdx"),
                Arguments.of("war3map.w3u", "umdl\3\0\0\0Own\\Ogre.mdl\0", "_hd.w3mod\\Own\\Ogre.mdx"),
                Arguments.of("war3map.w3u", "\0Own\\BTNAxe.tga\0", icons + "Disabled\\DISBTNAxe.blp"),
                Arguments.of("war3map.w3u", "ushu\3\0\0\0Blob\0", "ReplaceableTextures\\Shadows\\Blob.blp"),
                Arguments.of("war3map.w3d", "dfil\3\0\0\0Own\\Rock\0", "Own\\Rock3.mdx"),
                Arguments.of("war3map.w3i", "\0\uDCFF\uDCFF\uDCFF\uDCFFIntro.mdl\0", "Intro.mdx"),
                Arguments.of("war3mapSkin.txt", "[Main]\r\nArt=a.blp,b c.blp\r\n", "b c.blp"),
                Arguments.of("Units\\UnitUI.slk", "C;X3;K\"Own\\Imp\"\r\n", "Own\\Imp.mdx"),
                Arguments.of("MapScript.galaxy", "include \"Lib/Waves\"", "Lib\\Waves.galaxy"),
                Arguments.of(
                        "staredit\\scenario.chk",
                        "\0staredit\\wav\\\uDCB0\uDCA1.wav\0",
                        "staredit\\wav\\\uDCB0\uDCA1.wav"),
                Arguments.of("staredit\\scenario.chk", "\0staredit\\wav\\노래.ogg\0", "staredit\\wav\\노래.ogg"));
    }

    @ParameterizedTest(name = "{0} leads to {2}")
    @MethodSource("mentions")
    void aMentionLeadsToTheFileThatTheGameOpens(String source, String content, String name) throws IOException {
        byte[] bytes = archive(UNLISTED, source, content, name, "");
        assertThat(listed(bytes, recover(bytes))).containsExactlyInAnyOrder(source, name);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void eachNameUnlocksTheNextEncryptedEntry(int version) throws IOException {
        // The key of an entry that is stored in one piece cannot be detected.
        MpqEntryOptions locked = MpqEntryOptions.defaults().withFlags(MpqFlag.ENCRYPTED, MpqFlag.SINGLE_UNIT);
        byte[] bytes = archive(
                UNLISTED.withVersion(version).withEntryOptions(locked),
                "Skin.blp",
                "BLP1",
                "Spark.mdx",
                "MDLX\0\0Skin.blp\0",
                "Hero.mdx",
                "MDLX\0\0Spark.mdl\0",
                "war3map.j",
                "\"Hero.mdl\"");
        assertThat(recover(bytes).names()).containsExactly("war3map.j", "Hero.mdx", "Spark.mdx", "Skin.blp");
    }

    @Test
    void aHetTableAloneConfirmsNames() throws IOException {
        byte[] bytes = archive(UNLISTED.withVersion(3), "MapScript.galaxy", "include \"Waves\"", "Waves.galaxy", "");
        // The header then declares an empty hash table and an empty block table.
        Arrays.fill(bytes, 24, 32, (byte) 0);
        try (MpqArchive archive = Mpq.open(bytes)) {
            assertThat(archive.entries()).allMatch(entry -> entry.hashIndex() < 0);
            assertThat(archive.recoverNames().names()).containsExactly("MapScript.galaxy", "Waves.galaxy");
        }
    }

    @Test
    void anUnusedModelIsFoundByItsOwnNameAndLeadsToItsTexture() throws IOException {
        String model = "MDLXVERS\4\0\0\0\0\0\0\0MODL\0\0\0\0Golem" + "\0".repeat(99) + "Stone.blp\0";
        byte[] bytes = archive(UNLISTED, "war3mapImported\\Golem.mdx", model, "Stone.blp", "");
        assertThat(recover(bytes).names()).containsExactlyInAnyOrder("war3mapImported\\Golem.mdx", "Stone.blp");
    }

    @Test
    void aRealNameLeadsToItsNeighbours() throws IOException {
        byte[] bytes = archive(
                UNLISTED,
                "war3map.j",
                "\"S\\\\step08.wav\" \"BTNAxe.blp\"",
                "S\\step08.wav",
                "",
                "S\\step17.wav",
                "",
                "S\\step26.wav",
                "",
                "BTNAxe.blp",
                "",
                "PASBTNAxe.blp",
                "");
        assertThat(recover(bytes).names()).contains("S\\step26.wav", "PASBTNAxe.blp");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "replay.game.events",
                "koKR.SC2Data\\LocalizedData\\GameStrings.txt",
                "perml16",
                "UI\\Console\\Orc\\OrcUITile03.blp"
            })
    void aStandardNameNeedsNoMention(String name) throws IOException {
        assertThat(recover(archive(UNLISTED, name, "")).names()).containsExactly(name);
    }

    @Test
    void aNameThatTheTablesDoNotHaveIsNeverReported() throws IOException {
        byte[] bytes = archive(
                UNLISTED, "war3map.j", "\"absent.mdx\" \"File00000001.xxx\" \"File00000001.wav\"", "secret", "");
        assertThat(recover(bytes)).isEqualTo(new RecoveredNames(List.of("war3map.j"), false));
    }

    @Test
    void anArchiveWithAllItsNamesHasNoneToRecover() throws IOException {
        assertThat(recover(archive(MpqFormat.of(1), "war3map.j", "")).names()).isEmpty();
    }

    @Test
    void anEntryInAnotherLocaleIsFound() throws IOException {
        MpqFormat korean = UNLISTED.withEntryOptions(MpqEntryOptions.defaults().withLocale(0x412));
        assertThat(recover(archive(korean, "war3map.j", "\"a.wav\"", "a.wav", ""))
                        .names())
                .containsExactly("war3map.j", "a.wav");
    }

    @Test
    void theArchivesOfAPatchChainAreAllSearched(@TempDir Path folder) throws IOException {
        Path base = Files.write(folder.resolve("base.mpq"), archive(UNLISTED, "war3map.j", "\"a.wav\"", "a.wav", ""));
        Path patch = Files.write(folder.resolve("patch.mpq"), archive(UNLISTED, "b.wav", "", "war3map.j", "\"b.wav\""));
        try (MpqArchive chain = Mpq.openPatched(base, List.of(MpqPatch.of(patch)), MpqOptions.defaults())) {
            assertThat(chain.recoverNames().names()).containsExactly("war3map.j", "a.wav", "b.wav");
        }
    }

    /** Has 300 names that cannot be guessed, in a listfile of several sectors. */
    private static byte[] withLongListfile(MpqFlag... listfileFlags) throws IOException {
        Random random = new Random(1);
        List<String> entries = new ArrayList<>();
        for (int i = 0; i < 300; i++) {
            entries.addAll(List.of("a long folder name\\and one more\\" + Long.toHexString(random.nextLong()), ""));
        }
        MpqFormat format = MpqFormat.of(1).withAttributes().withListfileFlags(listfileFlags);
        return archive(format, entries.toArray(String[]::new));
    }

    private static MpqEntry listfile(byte[] bytes) throws IOException {
        try (MpqArchive archive = Mpq.open(bytes)) {
            return archive.find("(listfile)").orElseThrow();
        }
    }

    private static void assertRecoversAtLeast(int count, byte[] bytes) throws IOException {
        assertThat(listed(bytes, new RecoveredNames(List.of(), false))).containsExactly("(listfile)");
        assertThat(recover(bytes).names()).hasSizeGreaterThanOrEqualTo(count);
    }

    @Test
    void theSectorsAfterADamagedSectorOfTheListfileAreRead() throws IOException {
        byte[] bytes = withLongListfile(MpqFlag.COMPRESSED);
        int table = (int) listfile(bytes).offset();
        int firstSector = table + LittleEndian.i32(bytes, table);
        Arrays.fill(bytes, firstSector + 1, firstSector + 40, (byte) 0xFF);
        assertRecoversAtLeast(200, bytes);
    }

    @Test
    void aListfileWithAWrongChecksumGivesEveryName() throws IOException {
        byte[] bytes = withLongListfile(MpqFlag.COMPRESSED);
        int table = (int) listfile(bytes).offset();
        bytes[table + LittleEndian.i32(bytes, table + 4) - 1] ^= 1;
        assertRecoversAtLeast(300, bytes);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 5, 0x7000_0000})
    void aListfileWithAFalseSizeGivesEveryName(int size) throws IOException {
        byte[] bytes = withLongListfile(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY);
        int row = listfile(bytes).blockIndex();
        int table = LittleEndian.i32(bytes, 20);
        int length = LittleEndian.i32(bytes, 28) * 16;
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).decrypt(bytes, table, length);
        LittleEndian.put32(bytes, table + row * 16 + 8, size);
        new MpqCipher(MpqCipher.BLOCK_TABLE_KEY).encrypt(bytes, table, length);
        assertRecoversAtLeast(300, bytes);
    }

    private static byte[] withLateMention() throws IOException {
        return archive(UNLISTED, "war3map.j", "\0".repeat(100_000) + "late.kind", "late.kind", "");
    }

    static Stream<SearchBudget> smallBudgets() {
        return Stream.of(
                new SearchBudget(50_000, Long.MAX_VALUE, LONG),
                new SearchBudget(Long.MAX_VALUE, 100, LONG),
                new SearchBudget(Long.MAX_VALUE, Long.MAX_VALUE, Duration.ZERO));
    }

    @ParameterizedTest
    @MethodSource("smallBudgets")
    void eachLimitStopsTheSearch(SearchBudget budget) throws IOException {
        try (MpqArchive archive = Mpq.open(withLateMention())) {
            RecoveredNames limited = NameRecovery.search(List.of(archive), budget);
            assertThat(limited.cutShort()).isTrue();
            assertThat(limited.names()).doesNotContain("late.kind");
            assertThat(archive.recoverNames().names()).contains("late.kind");
        }
    }

    @Test
    void aPathThatIsRepeatedCountsTowardTheLimit() throws IOException {
        try (MpqArchive archive = Mpq.open(archive(UNLISTED, "war3map.j", "a.j ".repeat(50_000), "secret", ""))) {
            assertThat(NameRecovery.search(List.of(archive), new SearchBudget(Long.MAX_VALUE, 500_000, LONG))
                            .cutShort())
                    .isTrue();
        }
    }

    @Test
    void randomBytesDoNotUseUpTheCandidates() throws IOException {
        byte[] noise = new byte[1 << 20];
        new Random(1).nextBytes(noise);
        byte[] bytes = archive(UNLISTED, "war3map.j", MpqNames.decode(noise) + "\0late.wav\0", "late.wav", "");
        try (MpqArchive archive = Mpq.open(bytes)) {
            assertThat(NameRecovery.search(List.of(archive), new SearchBudget(Long.MAX_VALUE, 20_000, LONG))
                            .names())
                    .contains("late.wav");
        }
    }

    @Test
    void aCallerCanCancelTheSearchWhileItOnlyGuesses() throws IOException {
        try (MpqArchive archive = Mpq.open(archive(UNLISTED, "secret", ""))) {
            AtomicInteger checks = new AtomicInteger();
            assertThatThrownBy(() -> Cancellation.run(() -> checks.incrementAndGet() > 20, archive::recoverNames))
                    .isInstanceOf(Cancellation.CancelledError.class);
        }
    }
}
