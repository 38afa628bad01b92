package io.stormbridge.mpq;

import static io.stormbridge.mpq.Archives.assertFails;
import static io.stormbridge.mpq.Archives.content;
import static io.stormbridge.mpq.Archives.open;
import static io.stormbridge.mpq.MpqFlag.ADJUSTED_KEY;
import static io.stormbridge.mpq.MpqFlag.COMPRESSED;
import static io.stormbridge.mpq.MpqFlag.ENCRYPTED;
import static io.stormbridge.mpq.MpqFlag.IMPLODED;
import static io.stormbridge.mpq.MpqFlag.SECTOR_CHECKSUMS;
import static io.stormbridge.mpq.MpqFlag.SINGLE_UNIT;
import static io.stormbridge.mpq.fixture.ArchiveImage.join;
import static io.stormbridge.mpq.fixture.ArchiveImage.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
    private static final byte[] DATA = content(150_001);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void everyFormatIsReadInEveryWayOfStoring(int version) throws IOException {
        MpqFlag[][] ways = {
            {},
            {ENCRYPTED},
            {IMPLODED},
            {COMPRESSED},
            {COMPRESSED, ENCRYPTED, ADJUSTED_KEY},
            {COMPRESSED, SECTOR_CHECKSUMS},
            {SINGLE_UNIT, ENCRYPTED},
            {SINGLE_UNIT, COMPRESSED, ENCRYPTED}
        };
        int[] sizes = {0, 3, 4096, 4097, DATA.length};
        ArchiveBuilder builder = new ArchiveBuilder().version(version);
        for (int way = 0; way < ways.length; way++) {
            for (int size : sizes) {
                builder.flags(ways[way]).add(way + "\\" + size, content(size));
            }
        }
        try (MpqArchive archive = Mpq.open(builder.write(folder.resolve("a.mpq")))) {
            assertThat(archive.info().formatVersion()).isEqualTo(version);
            assertThat(archive.info().hetBet()).isEqualTo(version > 2);
            assertThat(archive.entries())
                    .hasSize(ways.length * sizes.length + 1)
                    .allMatch(MpqEntry::named);
            for (int way = 0; way < ways.length; way++) {
                for (int size : sizes) {
                    MpqEntry entry = archive.find(way + "\\" + size).orElseThrow();
                    assertThat(archive.read(entry)).as(entry.name()).isEqualTo(content(size));
                    assertThat(archive.newInputStream(entry).readAllBytes())
                            .as(entry.name())
                            .isEqualTo(content(size));
                }
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 0x01", "1, 0x02", "1, 0x08", "1, 0x10", "1, 0x20", "2, 0x12", "2, 0x22", "2, 0x30"})
    void everyLosslessCodecIsRead(int version, int codec) throws MpqException {
        MpqArchive archive =
                open(new ArchiveBuilder().version(version).codec(codec).add("a", content(9000)));
        assertThat(archive.find("a").orElseThrow().storedSize()).isLessThan(9000);
        assertThat(archive.read("a")).isEqualTo(content(9000));
    }

    @Test
    void userDataLeadsToTheHeader() throws MpqException {
        byte[] userData = Arrays.copyOf(words(0x1B51_504D, 512, 1024, 60), 1024);
        MpqArchive archive = open(
                join(userData, new ArchiveBuilder().version(4).add("a", DATA).build()), "a.SC2Replay");
        assertThat(archive.info().userData()).isTrue();
        assertThat(archive.info().headerOffset()).isEqualTo(1024);
        assertThat(archive.read("a")).isEqualTo(DATA);
    }

    @Test
    void namesIgnoreCaseAndOnlyHetTablesTakeOneSlashForTheOther() throws MpqException {
        MpqArchive classic = open(new ArchiveBuilder().add("Dir\\a", "x"));
        assertThat(classic.find("dIR\\A")).isPresent();
        assertThat(classic.find("Dir/a")).isEmpty();
        assertThat(open(new ArchiveBuilder().version(3).add("Dir\\a", "x")).find("dIR/A"))
                .isPresent();
    }

    @Test
    void aLocaleFallsBackOnTheNeutralCopy() throws MpqException {
        MpqArchive archive =
                open(new ArchiveBuilder().locale(0x407).add("a", "de").locale(0).add("a", "any"));
        assertThat(archive.read(archive.find("a", 0x407).orElseThrow()))
                .asString(UTF_8)
                .isEqualTo("de");
        assertThat(archive.read(archive.find("a", 0x40C).orElseThrow()))
                .asString(UTF_8)
                .isEqualTo("any");
    }

    @Test
    void aListfileInAnotherLocaleCountsOnlyBesideANeutralOne() throws MpqException {
        ArchiveBuilder builder = new ArchiveBuilder()
                .withoutListfile()
                .add("a", "x")
                .locale(0x407)
                .add("(listfile)", "a");
        assertThat(open(builder).entries()).hasSize(2).noneMatch(MpqEntry::named);
        assertThat(open(builder.locale(0).add("(listfile)", "b")).entries())
                .hasSize(3)
                .allMatch(MpqEntry::named);
    }

    @Test
    void aNamelessFileGivesAwayItsKeyByItsFirstBytes() throws MpqException {
        List<byte[]> known = List.of(
                join(words(0x4646_4952, 100), content(100)),
                join(words(0x0090_5A4D, 3), content(100)),
                "<?xml version=\"1.0\"?>".getBytes(UTF_8));
        for (byte[] bytes : known) {
            MpqArchive archive =
                    open(new ArchiveBuilder().withoutListfile().flags(ENCRYPTED).add("secret", bytes));
            assertThat(archive.read(archive.entries().get(0))).isEqualTo(bytes);
        }
    }

    @Test
    void anyOtherNamelessFileNeedsItsNameFromTheCaller() throws MpqException {
        byte[] bytes = new ArchiveBuilder()
                .withoutListfile()
                .flags(ENCRYPTED)
                .add("secret", DATA)
                .build();
        MpqArchive blind = open(bytes, "a.mpq");
        assertFails(Reason.UNKNOWN_KEY, () -> blind.read(blind.entries().get(0)));
        MpqArchive told = Mpq.open(bytes, MpqOptions.defaults().withNames(List.of("other", "secret")));
        assertThat(told.read(told.entries().get(0))).isEqualTo(DATA);
    }

    @ParameterizedTest
    @CsvSource({"100, 2, true", "100, 1, true", "100, 3, false", "101, 2, false"})
    void timesComeFromAttributesThatMakeSense(int version, int rows, boolean used) throws MpqException {
        byte[] millennium = words(0x256D_4000, 0x01BF_53EB);
        byte[] attributes = Arrays.copyOf(join(words(version, 2), millennium), 8 + 8 * rows);
        MpqArchive archive =
                open(new ArchiveBuilder().withoutListfile().add("a", "x").add("(attributes)", attributes));
        assertThat(archive.find("a").orElseThrow().time())
                .isEqualTo(used ? Optional.of(Instant.parse("2000-01-01T00:00:00Z")) : Optional.empty());
    }

    @Test
    void anArchiveOver4GiBIsRead() throws IOException {
        // The gap is a hole in a sparse file, and takes no room on the disk.
        ArchiveBuilder builder =
                new ArchiveBuilder().version(2).gap(5L << 30).flags(COMPRESSED, ENCRYPTED, ADJUSTED_KEY);
        try (MpqArchive archive = Mpq.open(builder.add("far", DATA).write(folder.resolve("large.mpq")))) {
            assertThat(archive.info().archiveSize()).isGreaterThan(5L << 30);
            assertThat(archive.entries()).hasSize(2).allMatch(entry -> entry.named() && entry.offset() > 5L << 30);
            assertThat(archive.read("far")).isEqualTo(DATA);
        }
    }

    @Test
    void anEntryOverTheMemoryLimitStillStreams() throws IOException {
        MpqArchive archive = Mpq.open(
                new ArchiveBuilder().add("a", DATA).build(),
                MpqOptions.defaults().withMaxEntryBytes(100_000));
        assertFails(Reason.LIMIT_EXCEEDED, () -> archive.read("a"));
        InputStream stream = archive.newInputStream(archive.find("a").orElseThrow());
        stream.skipNBytes(70_010);
        assertThat(stream.read()).isEqualTo(DATA[70_010]);
        assertThat(stream.readAllBytes()).isEqualTo(Arrays.copyOfRange(DATA, 70_011, DATA.length));
        assertThat(stream.read()).isEqualTo(-1);
    }

    @Test
    void aChannelStaysOpenAfterItsArchiveIsClosed() throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(plainArchive(folder))) {
            try (MpqArchive archive = Mpq.open(channel, MpqOptions.defaults())) {
                assertThat(archive.read("a")).isEqualTo(DATA);
            }
            assertThat(channel.isOpen()).isTrue();
        }
    }

    @Test
    void aPendingInterruptDoesNotCloseTheCallersChannel() throws IOException {
        try (SeekableByteChannel channel = Files.newByteChannel(plainArchive(folder))) {
            Thread.currentThread().interrupt();
            try (MpqArchive archive = Mpq.open(channel, MpqOptions.defaults())) {
                assertThat(archive.read("a")).isEqualTo(DATA);
            } finally {
                assertThat(Thread.interrupted()).isTrue();
            }
        }
    }

    @Test
    void anArchiveInsideAZipFileIsRead() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("pack.zip"), Map.of("create", "true"))) {
            try (MpqArchive archive = Mpq.open(plainArchive(zip.getPath("/")))) {
                assertThat(archive.read("a")).isEqualTo(DATA);
            }
        }
    }

    @Test
    void manyThreadsShareOneArchive() throws Exception {
        Path file = new ArchiveBuilder()
                .flags(COMPRESSED, ENCRYPTED)
                .add("packed", DATA)
                .flags()
                .add("plain", DATA)
                .write(folder.resolve("a.mpq"));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (MpqArchive archive = Mpq.open(file)) {
            Callable<Boolean> reader = () -> archive.entries().size() == 3
                    && Arrays.equals(archive.read("packed"), DATA)
                    && Arrays.equals(archive.read("plain"), DATA);
            for (Future<Boolean> same : threads.invokeAll(Collections.nCopies(100, reader))) {
                assertThat(same.get()).isTrue();
            }
        } finally {
            threads.shutdown();
        }
    }

    @Test
    @Timeout(60)
    void interruptingAReaderHarmsNeitherItNorTheOthers() throws Exception {
        try (MpqArchive archive = Mpq.open(plainArchive(folder))) {
            FutureTask<Integer> reads = new FutureTask<>(() -> {
                int interrupts = 0;
                while (interrupts < 200) {
                    assertThat(archive.read("a")).isEqualTo(DATA);
                    interrupts += Thread.interrupted() ? 1 : 0;
                }
                return interrupts;
            });
            Thread reader = new Thread(reads);
            reader.start();
            while (!reads.isDone()) {
                reader.interrupt();
                assertThat(archive.read("a")).isEqualTo(DATA);
            }
            assertThat(reads.get()).isEqualTo(200);
        }
    }

    @Test
    void aClosedArchiveAndItsStreamsThrow() throws IOException {
        MpqArchive archive = Mpq.open(plainArchive(folder));
        MpqEntry entry = archive.entries().get(0);
        InputStream stream = archive.newInputStream(entry);
        archive.close();
        archive.close();
        List<ThrowingCallable> uses = List.of(
                archive::info,
                archive::entries,
                () -> archive.find("a"),
                () -> archive.read("a"),
                () -> archive.read(entry),
                () -> archive.newInputStream(entry),
                stream::read);
        for (ThrowingCallable use : uses) {
            assertThatIllegalStateException().isThrownBy(use).withMessageEndingWith("a.mpq: the archive is closed");
        }
    }

    /** Writes an archive that is too large to be read in one go on opening. */
    private static Path plainArchive(Path folder) throws IOException {
        return new ArchiveBuilder().flags().add("a", DATA).write(folder.resolve("a.mpq"));
    }
}
