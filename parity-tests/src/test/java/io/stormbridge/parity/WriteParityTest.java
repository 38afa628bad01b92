package io.stormbridge.parity;

import static io.stormbridge.internal.LittleEndian.u16;
import static io.stormbridge.parity.SharedParity.HARNESS;
import static io.stormbridge.parity.SharedParity.isOld;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.stormbridge.mpq.Mpq;
import io.stormbridge.mpq.MpqArchive;
import io.stormbridge.mpq.MpqCodec;
import io.stormbridge.mpq.MpqEngine;
import io.stormbridge.mpq.MpqOptions;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What one engine writes, others read: for each format, codec and mix of flags. */
class WriteParityTest {
    /** A thirtieth of the range of a sample. */
    private static final int ADPCM_TOLERANCE = 2000;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "java, stormlib, 1", "java, stormlib, 2", "java, stormlib, 3", "java, stormlib, 4",
        "stormlib, java, 1", "stormlib, java, 2", "stormlib, java, 3", "stormlib, java, 4"
    })
    void whatOneEngineWritesTheOtherReads(String writer, String reader, int version) throws IOException {
        List<MpqCodec> codecs = new ArrayList<>(Samples.codecs(version));
        if (writer.equals("stormlib") && isOld()) {
            codecs.remove(MpqCodec.LZMA);
        }
        Assortment written = Assortment.write(folder.resolve("a.mpq"), MpqEngine.named(writer), version, codecs);

        ArchiveResult result = HARNESS.compare(written.file());

        assertThat(writer.equals("java") ? result.differences() : result.unexplained())
                .isEmpty();
        assertThat(result.features())
                .contains("format:" + version)
                .contains("codec:pkware", "codec:zlib", "codec:bzip2", "codec:sparse", "codec:huffman")
                .contains("codec:adpcm-mono", "codec:adpcm-stereo")
                .contains("flag:imploded", "flag:encrypted", "flag:adjusted-key", "flag:sector-checksums");
        assertThat(result.features().contains("codec:lzma")).isEqualTo(codecs.contains(MpqCodec.LZMA));
        assertThat(result.features().contains("flag:single-unit")).isEqualTo(version > 1);
        try (MpqArchive archive = Mpq.open(written.file(), MpqOptions.defaults().withEngine(MpqEngine.named(reader)))) {
            for (Map.Entry<String, byte[]> entry : written.lossless().entrySet()) {
                assertThat(archive.read(entry.getKey())).as(entry.getKey()).isEqualTo(entry.getValue());
            }
            for (Map.Entry<String, byte[]> wave : written.waves().entrySet()) {
                assertSoundsAlike(wave.getKey(), archive.read(wave.getKey()), wave.getValue());
            }
            // StormLib records the sums of a wave as it was before ADPCM, so that it fails them.
            assertThat(archive.verify())
                    .filteredOn(verdict -> !verdict.isSound())
                    .allMatch(verdict -> writer.equals("stormlib")
                            && written.waves().containsKey(verdict.entry().name()));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void smpqExtractsWhatTheJavaEngineWrites(int version) throws IOException, InterruptedException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
                        .anyMatch(place -> Files.isExecutable(Path.of(place, "smpq"))),
                "smpq is not installed");
        Assortment written =
                Assortment.write(folder.resolve("a.mpq"), MpqEngine.java(), version, Samples.codecs(version));
        Path log = folder.resolve("log");

        Process smpq = new ProcessBuilder("smpq", "--extract", "--no-system-listfiles", "--sector-crc", "a.mpq")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(smpq.waitFor(1, TimeUnit.MINUTES)).isTrue();
        } finally {
            smpq.destroyForcibly();
        }

        assertThat(log).isEmptyFile();
        assertThat(smpq.exitValue()).isZero();
        for (Map.Entry<String, byte[]> entry : written.lossless().entrySet()) {
            assertThat(extracted(entry.getKey())).as(entry.getKey()).isEqualTo(entry.getValue());
        }
        for (Map.Entry<String, byte[]> wave : written.waves().entrySet()) {
            assertSoundsAlike(wave.getKey(), extracted(wave.getKey()), wave.getValue());
        }
    }

    private byte[] extracted(String name) throws IOException {
        return Files.readAllBytes(folder.resolve(name.replace('\\', '/')));
    }

    private static void assertSoundsAlike(String name, byte[] read, byte[] original) {
        assertThat(read).as(name).hasSameSizeAs(original).startsWith(Arrays.copyOf(original, Assortment.SECTOR));
        IntStream errors = IntStream.range(0, read.length / 2)
                .map(sample -> Math.abs((short) u16(read, 2 * sample) - (short) u16(original, 2 * sample)));
        assertThat(errors.max().orElseThrow()).as(name).isLessThan(ADPCM_TOLERANCE);
    }
}
