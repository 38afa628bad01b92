package io.stormbridge.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.fixture.CommitSuite;
import io.stormbridge.mpq.fixture.CorpusEditingSuite;
import io.stormbridge.mpq.fixture.CreatingSuite;
import io.stormbridge.mpq.fixture.EditingSuite;
import io.stormbridge.mpq.fixture.Samples;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JavaWriterTest {
    private static final byte[] ONE = Samples.text(9000, 1);
    private static final byte[] TWO = Samples.text(20_000, 2);
    private static final MpqEntryOptions ADJUSTED =
            MpqEntryOptions.defaults().withFlags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY);

    @Nested
    class Creating extends CreatingSuite {
        @Override
        protected MpqEngine engine() {
            return MpqEngine.java();
        }
    }

    @Nested
    class Editing extends EditingSuite {
        @Override
        protected MpqEngine engine() {
            return MpqEngine.java();
        }
    }

    @Nested
    class Committing extends CommitSuite {
        @Override
        protected MpqEngine engine() {
            return MpqEngine.java();
        }
    }

    @Nested
    class EditingTheCorpus extends CorpusEditingSuite {
        @Override
        protected MpqEngine engine() {
            return MpqEngine.java();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"ZLIB", "BZIP2", "PKWARE", "LZMA"})
    void aSingleUnitThatPacksExtremelyWellIsReadBack(MpqCodec codec) throws IOException {
        byte[] zeros = new byte[6 << 20];
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(2), MpqOptions.defaults())) {
            MpqEntryOptions options = MpqEntryOptions.defaults().withFlags(MpqFlag.COMPRESSED, MpqFlag.SINGLE_UNIT);
            editor.put("zeros", zeros, options.withCodec(codec));
            editor.commit();
        }
        try (MpqArchive archive = Mpq.open(out.toByteArray(), MpqOptions.defaults())) {
            assertThat(Arrays.mismatch(archive.read("zeros"), zeros)).isEqualTo(-1);
        }
    }

    @Test
    void theSameInputGivesTheSameBytesOnAnyNumberOfThreadsInAFileOrInMemory(@TempDir Path folder) throws IOException {
        MpqFormat format = MpqFormat.starcraft2().withAttributes(MpqAttribute.values());
        byte[] large = ArchiveImage.join(Samples.noise(1_500_000, 3), Samples.text(500_000, 4));
        Path file = folder.resolve("threads.mpq");
        ByteArrayOutputStream memory = new ByteArrayOutputStream();

        for (int threads : List.of(1, 5)) {
            try (MpqEditor editor =
                    threads == 1 ? Mpq.create(memory, format, MpqOptions.defaults()) : Mpq.create(file, format)) {
                editor.useThreads(threads);
                editor.put("large", large, ADJUSTED.withTime(Instant.EPOCH));
                for (int i = 0; i < 700; i++) {
                    editor.put("small" + i, Samples.text(i, i), ADJUSTED);
                }
                editor.commit();
            }
        }

        assertThat(Arrays.mismatch(Files.readAllBytes(file), memory.toByteArray()))
                .isEqualTo(-1);
        assertThat(Samples.contents(file)).hasSize(701).containsAllEntriesOf(Samples.sums(Map.of("large", large)));
    }

    @Test
    void compactionMovesANamelessEntryWhoseKeyIsDetectedAndLeavesOneWhoseKeyIsNot() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.create(out, MpqFormat.of(1).withListfile(false), MpqOptions.defaults())) {
            editor.put("gap", Samples.noise(5000, 5));
            editor.put("detected", ONE, ADJUSTED);
            editor.put("secret", TWO, ADJUSTED.withFlags(MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY));
            editor.commit();
        }

        try (MpqArchive archive = edited(out.toByteArray(), editor -> {
            editor.remove("gap");
            editor.compact();
        })) {
            assertThat(archive.find("detected").orElseThrow().offset()).isEqualTo(32);
            assertThat(archive.read("detected")).isEqualTo(ONE);
            assertThat(archive.read("secret")).isEqualTo(TWO);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFalseStoredSizeCostsNoData(boolean compact) throws IOException {
        ArchiveBuilder builder = new ArchiveBuilder().add("one", ONE).add("two", TWO);
        byte[] bytes = new ArchiveImage(builder)
                .setBlock(1, ArchiveImage.STORED_SIZE, 1)
                .bytes();

        try (MpqArchive archive = edited(bytes, editor -> {
            editor.put("one", TWO);
            if (compact) {
                editor.compact();
            }
        })) {
            assertThat(archive.read("two")).isEqualTo(TWO);
        }
    }

    @Test
    void renamingOneOfTwoNamesForAnEncryptedBlockKeepsTheOther() throws IOException {
        ArchiveImage image = new ArchiveImage(new ArchiveBuilder()
                .flags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED)
                .add("a\\same", ONE)
                .add("b\\same", TWO));
        image.setSlot(image.slotOf(1), ArchiveImage.BLOCK_INDEX, 0);

        try (MpqArchive archive = edited(image.bytes(), editor -> editor.rename("a\\same", "other"))) {
            assertThat(archive.read("other")).isEqualTo(ONE);
            assertThat(archive.read("b\\same")).isEqualTo(ONE);
            assertThat(archive.read("(listfile)")).asString(UTF_8).isEqualTo("b\\same\r\nother\r\n");
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void anArchiveWithOnlyHetAndBetTablesKeepsItsNamelessEntries(int version) throws IOException {
        byte[] bytes = new ArchiveBuilder()
                .version(version)
                .withoutListfile()
                .add("one", ONE)
                .build();

        try (MpqArchive archive = edited(bytes, editor -> editor.put("two", TWO))) {
            assertThat(archive.entries()).hasSize(2).allMatch(entry -> entry.hashIndex() < 0);
            assertThat(archive.read("one")).isEqualTo(ONE);
            assertThat(archive.read("two")).isEqualTo(TWO);
        }
    }

    private interface Changes {
        void apply(MpqEditor editor) throws IOException;
    }

    private static MpqArchive edited(byte[] archive, Changes changes) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (MpqEditor editor = Mpq.edit(archive, out, MpqOptions.defaults())) {
            changes.apply(editor);
            editor.commit();
        }
        return Mpq.open(out.toByteArray(), MpqOptions.defaults());
    }
}
