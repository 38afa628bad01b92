package io.stormbridge.parity;

import static io.stormbridge.mpq.MpqFlag.ADJUSTED_KEY;
import static io.stormbridge.mpq.MpqFlag.COMPRESSED;
import static io.stormbridge.mpq.MpqFlag.ENCRYPTED;
import static io.stormbridge.mpq.MpqFlag.IMPLODED;
import static io.stormbridge.mpq.MpqFlag.SECTOR_CHECKSUMS;
import static io.stormbridge.mpq.MpqFlag.SINGLE_UNIT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqEntry;
import io.stormbridge.mpq.MpqException;
import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.MpqFlag;
import io.stormbridge.mpq.MpqInfo;
import io.stormbridge.mpq.MpqKind;
import io.stormbridge.mpq.MpqOptions;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.parity.internal.fault.StoredSectors;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the API promises of every engine. StormLib is bound through FFM or JNA as the JDK that runs this decides. */
@ParameterizedClass
@ValueSource(strings = {"java", "stormlib"})
class EngineContractTest {
    private static final String NAME = "folder\\file.bin";
    private static final byte[] CONTENT = Samples.content(10_001);
    private static final int GERMAN = 0x407;

    private final MpqOptions options;

    @TempDir
    Path folder;

    EngineContractTest(String engine) throws MpqException {
        options = MpqOptions.defaults().withEngine(MpqEngine.named(engine));
    }

    private static ArchiveBuilder sample() {
        return new ArchiveBuilder().add(NAME, CONTENT);
    }

    private MpqArchive open(ArchiveBuilder builder) throws MpqException {
        return Mpq.open(builder.build(), options);
    }

    private static void assertFails(Reason reason, ThrowingCallable call) {
        assertThatThrownBy(call)
                .isInstanceOfSatisfying(
                        MpqException.class, e -> assertThat(e.reason()).isEqualTo(reason));
    }

    private static byte[] streamed(MpqArchive archive, String name) throws IOException {
        try (InputStream in = archive.newInputStream(archive.find(name).orElseThrow())) {
            return in.readAllBytes();
        }
    }

    @Test
    void aPathBytesAndAChannelGiveTheSameArchive() throws IOException {
        Path file = sample().write(folder.resolve(OS.WINDOWS.isCurrentOs() ? "flat-a.mpq" : "map:a.mpq"));
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            for (MpqArchive archive : List.of(Mpq.open(file, options), open(sample()), Mpq.open(channel, options))) {
                try (archive) {
                    assertThat(archive.read(NAME)).isEqualTo(CONTENT);
                }
            }
            assertThat(channel.isOpen()).isTrue();
        }
    }

    @Test
    void propertiesDescribeAnEmbeddedArchive() throws IOException {
        byte[] bytes = sample().version(2).sectorShift(4).build();
        try (MpqArchive archive = Mpq.open(ArchiveImage.join(new byte[1024], bytes), options)) {
            assertThat(archive.info())
                    .isEqualTo(new MpqInfo(2, 1024, 44, bytes.length, 8192, 2, 16, false, false, false));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0x01, 0x02, 0x08, 0x10, 0x12, 0x20, 0x22, 0x30})
    void everyLosslessCodecIsReadInEveryLayout(int mask) throws IOException {
        List<MpqFlag[]> layouts = List.of(
                new MpqFlag[0],
                new MpqFlag[] {ENCRYPTED},
                new MpqFlag[] {IMPLODED},
                new MpqFlag[] {COMPRESSED, SECTOR_CHECKSUMS},
                new MpqFlag[] {COMPRESSED, ENCRYPTED, ADJUSTED_KEY},
                new MpqFlag[] {COMPRESSED, ENCRYPTED, SINGLE_UNIT});
        for (MpqFlag[] flags : layouts) {
            int version = mask == StoredSectors.HUFFMAN ? 1 : 2;
            try (MpqArchive archive = open(new ArchiveBuilder()
                    .version(version)
                    .codec(mask)
                    .flags(flags)
                    .add(NAME, CONTENT))) {
                assertThat(archive.read(NAME)).as("%s", List.of(flags)).isEqualTo(CONTENT);
                assertThat(streamed(archive, NAME)).as("%s", List.of(flags)).isEqualTo(CONTENT);
            }
        }
    }

    @Test
    void anEmptyEntryReadsAsNoBytes() throws IOException {
        try (MpqArchive archive = open(new ArchiveBuilder().add(NAME, ""))) {
            assertThat(archive.read(NAME)).isEmpty();
            assertThat(streamed(archive, NAME)).isEmpty();
        }
    }

    @Test
    void namesIgnoreAsciiCaseAndKeepOtherBytes() throws IOException {
        String odd = "caf\u00E9\uDCFF.txt";
        try (MpqArchive archive = open(sample().add(odd, "x"))) {
            assertThat(archive.read("FOLDER\\File.BIN")).isEqualTo(CONTENT);
            assertThat(archive.read(odd)).asString().isEqualTo("x");
            assertThat(archive.entries()).extracting(MpqEntry::name).containsExactlyInAnyOrder(NAME, odd, "(listfile)");
        }
    }

    @Test
    void withoutAnyListOfNamesASignatureIsNameless() throws IOException {
        try (MpqArchive archive =
                open(new ArchiveBuilder().withoutListfile().flags().add("(signature)", new byte[72]))) {
            assertThat(archive.entries()).extracting(MpqEntry::name).containsExactly("File00000000.xxx");
            assertThat(archive.read("(signature)")).hasSize(72);
        }
    }

    @Test
    void aLocaleFallsBackToNeutralAndToNoOther() throws IOException {
        try (MpqArchive archive = open(new ArchiveBuilder()
                .add("a", "neutral")
                .locale(GERMAN)
                .add("a", "german")
                .add("b", "german"))) {
            assertThat(archive.read(archive.find("a", GERMAN).orElseThrow()))
                    .asString()
                    .isEqualTo("german");
            assertThat(archive.read(archive.find("a", 0x409).orElseThrow()))
                    .asString()
                    .isEqualTo("neutral");
            assertThat(archive.find("b")).isEmpty();
            assertThat(archive.entries())
                    .extracting(MpqEntry::name, MpqEntry::locale)
                    .contains(tuple("a", 0), tuple("a", GERMAN));
        }
    }

    @Test
    void theLastOfTwoEntriesWithOneNameWinsAndBothCanBeRead() throws IOException {
        try (MpqArchive archive = open(new ArchiveBuilder().add("a", "decoy").add("a", "real"))) {
            MpqEntry decoy = archive.entries().stream()
                    .filter(entry -> entry.blockIndex() == 0)
                    .findFirst()
                    .orElseThrow();

            assertThat(archive.read("a")).asString().isEqualTo("real");
            assertThat(archive.read(decoy)).asString().isEqualTo("decoy");
        }
    }

    @Test
    void aNamelessEntryIsNumberedAndItsKeyIsDetected() throws IOException {
        try (MpqArchive archive = open(ArchiveBuilder.starcraftMap(CONTENT).withoutListfile())) {
            assertThat(archive.entries())
                    .extracting(MpqEntry::name, MpqEntry::named)
                    .containsExactly(tuple("File00000000.xxx", false));
            assertThat(archive.read(archive.entries().get(0))).isEqualTo(CONTENT);
        }
    }

    @Test
    void aKeyThatCannotBeDetectedComesFromAGivenName() throws IOException {
        byte[] bytes = new ArchiveBuilder()
                .withoutListfile()
                .flags(ENCRYPTED)
                .add(NAME, CONTENT)
                .build();
        try (MpqArchive nameless = Mpq.open(bytes, options);
                MpqArchive named = Mpq.open(bytes, options.withNames(List.of(NAME)))) {
            assertFails(
                    Reason.UNKNOWN_KEY, () -> nameless.read(nameless.entries().get(0)));
            assertThat(named.read(named.entries().get(0))).isEqualTo(CONTENT);
        }
    }

    @Test
    void aMapIsReadAsFormat1ByItsLabelOrItsKind() throws IOException {
        byte[] map = new ArchiveImage(sample()).set16(ArchiveImage.VERSION, 3).bytes();
        for (MpqOptions hint : List.of(options.withLabel("a.SCX"), options.withKind(MpqKind.STARCRAFT_MAP))) {
            try (MpqArchive archive = Mpq.open(map, hint)) {
                assertThat(archive.info().formatVersion()).isEqualTo(1);
                assertThat(archive.read(NAME)).isEqualTo(CONTENT);
            }
        }
    }

    @Test
    void aFileThatCannotBeOpenedIsNamedWithTheReason() throws IOException {
        Path text = Files.write(folder.resolve("text.mpq"), CONTENT);

        assertFails(Reason.IO, () -> Mpq.open(folder.resolve("absent.mpq"), options));
        assertFails(Reason.IO, () -> Mpq.open(folder, options));
        assertFails(Reason.NOT_AN_ARCHIVE, () -> Mpq.open(new byte[0], options));
        assertFails(Reason.NOT_AN_ARCHIVE, () -> Mpq.open(text, options));
        assertThatThrownBy(() -> Mpq.open(text, options)).hasMessageStartingWith(text + ": ");
    }

    @Test
    void aMissingEntryIsAbsentOrAnError() throws IOException {
        try (MpqArchive archive = open(sample())) {
            assertThat(archive.find("absent")).isEmpty();
            assertThat(archive.find(NAME + "\0tail")).isEmpty();
            assertThat(archive.find("")).isEmpty();
            assertFails(Reason.ENTRY_NOT_FOUND, () -> archive.read("absent"));
        }
    }

    @Test
    void anEntryOfAnotherArchiveIsRefused() throws IOException {
        try (MpqArchive one = open(sample());
                MpqArchive other = open(new ArchiveBuilder().add("b", "text"))) {
            assertFails(Reason.ENTRY_NOT_FOUND, () -> other.read(one.find(NAME).orElseThrow()));
        }
    }

    @Test
    void aDamagedSectorIsAnErrorAndOtherEntriesStillRead() throws IOException {
        ArchiveImage image = new ArchiveImage(sample().add("b", "text"));
        int start = image.block(0, ArchiveImage.OFFSET);
        try (MpqArchive archive =
                Mpq.open(image.set(start + image.get(start + 4), 0x04).bytes(), options)) {
            assertFails(Reason.CORRUPT, () -> archive.read(NAME));
            assertFails(Reason.CORRUPT, () -> streamed(archive, NAME));
            assertThat(archive.read("b")).asString().isEqualTo("text");
        }
    }

    @Test
    void anEntryOverTheLimitIsRefusedWholeButStreams() throws IOException {
        try (MpqArchive archive = Mpq.open(sample().build(), options.withMaxEntryBytes(CONTENT.length - 1))) {
            assertFails(Reason.LIMIT_EXCEEDED, () -> archive.read(NAME));
            assertThat(streamed(archive, NAME)).isEqualTo(CONTENT);
        }
    }

    @Test
    void aClosedArchiveAndItsStreamsThrow() throws IOException {
        MpqArchive archive = open(sample());
        MpqEntry entry = archive.find(NAME).orElseThrow();
        try (InputStream in = archive.newInputStream(entry)) {
            archive.close();
            archive.close();

            List<ThrowingCallable> calls = List.of(
                    archive::info,
                    archive::entries,
                    () -> archive.find(NAME),
                    () -> archive.read(NAME),
                    () -> archive.read(entry),
                    () -> archive.newInputStream(entry),
                    in::read);
            calls.forEach(call -> assertThatIllegalStateException().isThrownBy(call));
        }
    }

    @Test
    void threadsThatShareAnArchiveAndOpenOthersGetTheirOwnAnswers() throws Exception {
        byte[] bytes = sample().locale(GERMAN).add(NAME, "german").build();
        ExecutorService threads = Executors.newFixedThreadPool(8);
        try (MpqArchive shared = Mpq.open(bytes, options)) {
            Callable<Void> task = () -> {
                try (MpqArchive own = Mpq.open(bytes, options)) {
                    assertThat(shared.read(shared.find(NAME, GERMAN).orElseThrow()))
                            .asString()
                            .isEqualTo("german");
                    assertThat(streamed(shared, NAME)).isEqualTo(CONTENT);
                    assertThat(own.read(NAME)).isEqualTo(CONTENT);
                    assertFails(Reason.ENTRY_NOT_FOUND, () -> own.read("absent"));
                }
                return null;
            };
            for (Future<Void> done : threads.invokeAll(Collections.nCopies(200, task))) {
                done.get();
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void aShortLastSectorThatIsStoredAsItIsIsCopiedThoughItStartsLikeAPackedOne() throws IOException {
        byte[] tail = {ArchiveBuilder.ZLIB, 0x78, (byte) 0x9C, 1, 2};
        byte[] content = ArchiveImage.join(new byte[4096], tail);
        for (MpqFlag packing : List.of(COMPRESSED, IMPLODED)) {
            ArchiveImage image = new ArchiveImage(
                    new ArchiveBuilder().sectorShift(3).flags(packing).add(NAME, content));
            int end = image.block(0, ArchiveImage.OFFSET) + image.block(0, ArchiveImage.STORED_SIZE);
            assertThat(Arrays.copyOfRange(image.bytes(), end - tail.length, end))
                    .isEqualTo(tail);
            try (MpqArchive archive = Mpq.open(image.bytes(), options)) {
                assertThat(archive.read(NAME)).isEqualTo(content);
                assertThat(streamed(archive, NAME)).isEqualTo(content);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 4096, 10_001, 1_200_000})
    void anEntryIsReadIntoTheCallersBufferAndTheRestIsLeftAlone(int size) throws IOException {
        byte[] content = Samples.content(size);
        byte[] expected = Arrays.copyOf(content, size + 40);
        Arrays.fill(expected, size, expected.length, (byte) 7);
        for (MpqFlag[] flags : new MpqFlag[][] {{}, {ENCRYPTED}, {COMPRESSED, ENCRYPTED}, {COMPRESSED, SINGLE_UNIT}}) {
            try (MpqArchive archive =
                    open(new ArchiveBuilder().version(2).flags(flags).add(NAME, content))) {
                byte[] buffer = new byte[expected.length];
                Arrays.fill(buffer, (byte) 7);
                assertThat(archive.read(NAME, buffer)).isEqualTo(size);
                assertThat(buffer).isEqualTo(expected);

                byte[] exact = new byte[size];
                assertThat(archive.read(archive.find(NAME).orElseThrow(), exact))
                        .isEqualTo(size);
                assertThat(exact).isEqualTo(content);
            }
        }
    }

    @Test
    void aBufferThatIsTooSmallIsRefused() throws IOException {
        try (MpqArchive archive = open(sample())) {
            assertFails(Reason.LIMIT_EXCEEDED, () -> archive.read(NAME, new byte[CONTENT.length - 1]));
            assertFails(Reason.ENTRY_NOT_FOUND, () -> archive.read("absent", new byte[1]));
        }
    }
}
