package io.stormbridge.mpq;

import static io.stormbridge.internal.LittleEndian.i32;
import static io.stormbridge.internal.LittleEndian.put32;
import static io.stormbridge.mpq.Archives.assertFails;
import static io.stormbridge.mpq.Archives.content;
import static io.stormbridge.mpq.Archives.open;
import static io.stormbridge.mpq.MpqFlag.ADJUSTED_KEY;
import static io.stormbridge.mpq.MpqFlag.COMPRESSED;
import static io.stormbridge.mpq.MpqFlag.ENCRYPTED;
import static io.stormbridge.mpq.MpqFlag.IMPLODED;
import static io.stormbridge.mpq.MpqFlag.SINGLE_UNIT;
import static io.stormbridge.mpq.fixture.ArchiveImage.BLOCK_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.FLAGS;
import static io.stormbridge.mpq.fixture.ArchiveImage.HASH_OFFSET;
import static io.stormbridge.mpq.fixture.ArchiveImage.HEADER_SIZE;
import static io.stormbridge.mpq.fixture.ArchiveImage.SIZE;
import static io.stormbridge.mpq.fixture.ArchiveImage.join;
import static io.stormbridge.mpq.fixture.ArchiveImage.words;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.MpqException.Reason;
import io.stormbridge.mpq.fixture.ArchiveBuilder;
import io.stormbridge.mpq.fixture.ArchiveImage;
import io.stormbridge.mpq.internal.codec.SectorCompression;
import io.stormbridge.mpq.internal.crypto.Md5Sums;
import io.stormbridge.mpq.internal.crypto.MpqCipher;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BadArchiveTest {
    private static final byte[] DATA = content(3000);

    @TempDir
    Path folder;

    @Test
    void aMissingFileOrAFolderIsAnIoError() {
        Path missing = folder.resolve("missing.scx");
        assertThat(assertFails(Reason.IO, () -> Mpq.open(missing))).hasMessage(missing + ": No such file or directory");
        assertThat(assertFails(Reason.IO, () -> Mpq.open(folder))).hasMessage(folder + ": Is a directory");
    }

    @ParameterizedTest
    @ValueSource(ints = {0x20, 0x22, 0x30})
    void memoryGrowsForSparseDataOnlyIfItCanFillIt(int mask) throws MpqException {
        byte[] zeros = new byte[5 << 20];
        byte[] sound = SectorCompression.compress(mask, zeros, 0, zeros.length);
        byte[] junk = join(new byte[] {(byte) mask}, words(0x7F7F_7F7F, 1, 2, 3));
        MpqOptions small = MpqOptions.defaults().withMaxEntryBytes(2 << 20);

        assertThat(open(singleUnit(sound, zeros.length), "a.mpq").read("a")).isEqualTo(zeros);
        assertFails(Reason.CORRUPT, () -> {
            try (MpqArchive archive = Mpq.open(singleUnit(junk, 1 << 30), small);
                    InputStream in = archive.newInputStream(archive.find("a").orElseThrow())) {
                in.read();
            }
        });
    }

    private static byte[] singleUnit(byte[] packed, int size) {
        ArchiveImage image =
                new ArchiveImage(new ArchiveBuilder().flags(SINGLE_UNIT).add("a", packed));
        return image.setBlock(0, FLAGS, image.block(0, FLAGS) | COMPRESSED.mask())
                .setBlock(0, SIZE, size)
                .bytes();
    }

    @Test
    void anEmptyOrForeignFileIsNotAnArchive() {
        assertThat(assertFails(Reason.NOT_AN_ARCHIVE, () -> open(new byte[0], "a.scx")))
                .hasMessage("a.scx: not an MPQ archive: the file is empty");
        assertThat(assertFails(Reason.NOT_AN_ARCHIVE, () -> open(DATA, "a.scx")))
                .hasMessage("a.scx: not an MPQ archive: no header was found");
        byte[] video = Arrays.copyOf("RIFF....AVI LIST".getBytes(US_ASCII), 512);
        assertThat(assertFails(Reason.NOT_AN_ARCHIVE, () -> open(join(video, new ArchiveBuilder().build()), "a.mpq")))
                .hasMessageContaining("AVI");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void aCutArchiveSaysSo(int version) {
        byte[] bytes =
                new ArchiveBuilder().version(version).flags().add("a", DATA).build();
        assertThat(assertFails(
                        version == 3 ? Reason.CORRUPT : Reason.NOT_AN_ARCHIVE,
                        () -> open(Arrays.copyOf(bytes, 2000), "a.mpq")))
                .hasMessageContaining("cut short");
    }

    @Test
    void aFileThatIsCutWhileOpenGivesAnError() throws IOException {
        Path file = new ArchiveBuilder().flags().add("a", content(100_000)).write(folder.resolve("a.mpq"));
        try (MpqArchive archive = Mpq.open(file);
                RandomAccessFile other = new RandomAccessFile(file.toFile(), "rw")) {
            other.setLength(5000);
            assertFails(Reason.CORRUPT, () -> archive.read("a"));
        }
    }

    @Test
    void aDamagedSectorIsAnErrorThatNamesItsEntry() throws MpqException {
        byte[] bytes = new ArchiveBuilder().add("two\nlines", DATA).build();
        bytes[100] ^= 0x55;
        MpqArchive archive = open(bytes, "a.mpq");
        assertThat(assertFails(Reason.CORRUPT, () -> archive.read("two\nlines")))
                .hasMessageStartingWith("a.mpq: two\\x0Alines is damaged");
    }

    @Test
    void anEntryThatIsNotInThisArchiveIsNotFound() throws MpqException {
        MpqEntry foreign =
                open(new ArchiveBuilder().add("a", "other")).find("a").orElseThrow();
        MpqArchive archive = open(new ArchiveBuilder().add("a", DATA));
        assertFails(Reason.ENTRY_NOT_FOUND, () -> archive.read("b"));
        assertFails(Reason.ENTRY_NOT_FOUND, () -> archive.read(foreign));
    }

    @Test
    void aTableOverTheLimitIsRefused() {
        byte[] bytes = new ArchiveBuilder().slots(64).build();
        assertFails(
                Reason.LIMIT_EXCEEDED,
                () -> Mpq.open(bytes, MpqOptions.defaults().withMaxEntries(32)));
    }

    @Test
    void aFalseSizeCostsNoMemory() throws MpqException {
        ArchiveImage image = new ArchiveImage(
                new ArchiveBuilder().flags(COMPRESSED, SINGLE_UNIT).add("a", DATA));
        byte[] bytes = image.setBlock(0, SIZE, 0x7000_0000).bytes();
        MpqArchive archive = Mpq.open(bytes, MpqOptions.defaults().withMaxEntryBytes(Integer.MAX_VALUE));
        assertThat(assertFails(Reason.CORRUPT, () -> archive.read("a"))).hasMessageContaining("unpacks to 3000 of");
    }

    @ParameterizedTest
    @CsvSource({"1, a.scx", "1, a.w3x", "1, a.mpq", "2, a.mpq", "3, a.mpq", "4, a.mpq"})
    @Timeout(120)
    void nothingButMpqExceptionEscapesFromMutatedArchives(int version, String fileName) throws IOException {
        byte[] sound = mixedArchive(version).build();
        MpqOptions options = MpqOptions.defaults()
                .withLabel(fileName)
                .withMaxEntryBytes(1 << 20)
                .withMaxEntries(4096);
        Set<Reason> seen = EnumSet.noneOf(Reason.class);
        for (int seed = 0; seed < 400; seed++) {
            try {
                useEverything(mutate(sound, version, new Random(seed * 7919L + version)), options, seen);
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(seen).contains(Reason.NOT_AN_ARCHIVE, Reason.CORRUPT).doesNotContain(Reason.IO);
    }

    private static ArchiveBuilder mixedArchive(int version) {
        ArchiveBuilder builder = new ArchiveBuilder().version(version).sectorShift(1);
        for (int codec : new int[] {0x02, 0x08, 0x10, 0x22, 0x41, version == 1 ? 0x01 : 0x12}) {
            builder.codec(codec).add("codec" + codec, content(1100));
        }
        return builder.codec(ArchiveBuilder.ZLIB)
                .add("(attributes)", Arrays.copyOf(words(100, 2, 1, 1), 8 + 8 * 11))
                .flags(IMPLODED, ENCRYPTED, ADJUSTED_KEY)
                .add("imploded", DATA)
                .flags(COMPRESSED, SINGLE_UNIT)
                .add("single", DATA)
                .flags(ENCRYPTED)
                .add("plain", content(200));
    }

    /** Changes header fields, decrypted table fields or any bytes, or cuts the file. */
    private static byte[] mutate(byte[] sound, int version, Random random) {
        byte[] bytes = sound.clone();
        switch (random.nextInt(7)) {
            case 0 -> bytes = Arrays.copyOf(bytes, bytes.length - random.nextInt(500));
            case 1, 2 -> mutateWords(bytes, 4, i32(sound, HEADER_SIZE), random);
            case 3, 4 -> {
                boolean hash = random.nextInt(3) == 0;
                int hashStart = i32(sound, version > 2 ? 0x3C : HASH_OFFSET);
                int blockStart = i32(sound, version > 2 ? 0x34 : BLOCK_OFFSET);
                int from = (hash ? hashStart : blockStart) + (version > 2 ? 12 : 0);
                int end = hash ? blockStart : bytes.length;
                int key = hash ? MpqCipher.HASH_TABLE_KEY : MpqCipher.BLOCK_TABLE_KEY;
                new MpqCipher(key).decrypt(bytes, from, end - from);
                mutateWords(bytes, from, end, random);
                new MpqCipher(key).encrypt(bytes, from, end - from);
            }
            default -> {
                for (int i = 0; i < 8; i++) {
                    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
                }
            }
        }
        if (version == 4) {
            System.arraycopy(Md5Sums.of(bytes, 0xC0), 0, bytes, 0xC0, Md5Sums.BYTES);
        }
        return bytes;
    }

    private static void mutateWords(byte[] bytes, int from, int end, Random random) {
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            int at = from + 4 * random.nextInt((end - from) / 4);
            int old = i32(bytes, at);
            int[] values = {
                0,
                -1,
                Integer.MAX_VALUE,
                Integer.MIN_VALUE,
                old + random.nextInt(33) - 16,
                old ^ (1 << random.nextInt(32)),
                random.nextInt(bytes.length),
                random.nextInt()
            };
            put32(bytes, at, values[random.nextInt(values.length)]);
        }
    }

    private static void useEverything(byte[] bytes, MpqOptions options, Set<Reason> seen) throws IOException {
        try (MpqArchive archive = Mpq.open(bytes, options)) {
            assertThat(archive.info().fileCount()).isNotNegative();
            for (MpqEntry entry : archive.entries()) {
                try {
                    archive.find(entry.name(), entry.locale());
                    byte[] start = archive.newInputStream(entry).readNBytes(100);
                    byte[] whole = archive.read(entry);
                    assertThat(whole.length).isEqualTo(entry.size());
                    assertThat(Arrays.copyOf(whole, start.length)).isEqualTo(start);
                } catch (MpqException e) {
                    seen.add(e.reason());
                }
            }
        } catch (MpqException e) {
            seen.add(e.reason());
        }
    }
}
