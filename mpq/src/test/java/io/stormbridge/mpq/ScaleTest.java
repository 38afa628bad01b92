package io.stormbridge.mpq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.stormbridge.mpq.fixture.Samples;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Huge archives under a small heap. It needs 12 GiB of temporary space, so only {@code -Dstormbridge.scale=true} runs it. */
@EnabledIfSystemProperty(named = "stormbridge.scale", matches = "true")
class ScaleTest {
    private static final int MIB = 1 << 20;
    private static final int FILES = 200_000;
    private static final MpqFormat FORMAT = MpqFormat.of(4).withAttributes(MpqAttribute.CRC32);

    @ParameterizedTest
    @ValueSource(strings = {"5 GiB", "200,000 files"})
    void anArchiveIsWrittenEditedAndReadBackInAHeapOf256Megabytes(String size, @TempDir Path folder)
            throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = System.getProperty("java.class.path");
        Process process = new ProcessBuilder(
                        java, "-Xmx256m", "-cp", classPath, ScaleTest.class.getName(), size, folder.toString())
                .redirectErrorStream(true)
                .start();

        process.inputReader(UTF_8).lines().forEach(line -> System.out.println(size + ": " + line));
        assertThat(process.waitFor()).isZero();
    }

    public static void main(String[] args) throws IOException {
        Path file = Path.of(args[1], "scale.mpq");
        Map<String, Path> sources = args[0].endsWith("GiB") ? largeSources(file) : smallSources(file);
        MpqEntryOptions packed = MpqEntryOptions.defaults()
                .withFlags(MpqFlag.COMPRESSED, MpqFlag.ENCRYPTED, MpqFlag.ADJUSTED_KEY, MpqFlag.SECTOR_CHECKSUMS);

        long start = System.nanoTime();
        try (MpqEditor editor = Mpq.create(file, FORMAT)) {
            editor.put("gap", Samples.noise(1000, 0));
            for (Map.Entry<String, Path> source : sources.entrySet()) {
                boolean noise = source.getKey().startsWith("noise");
                editor.put(source.getKey(), source.getValue(), noise ? packed.withFlags() : packed);
            }
            editor.commit();
        }
        start = report("wrote " + Files.size(file) + " bytes", start);

        try (MpqEditor editor = Mpq.edit(file)) {
            editor.remove("gap");
            editor.compact();
            editor.commit();
        }
        start = report("removed an entry and compacted", start);

        Map<Path, Long> sums = new HashMap<>();
        try (MpqArchive archive = Mpq.open(file)) {
            assertThat(archive.entries().size()).isEqualTo(sources.size() + 2);
            for (Map.Entry<String, Path> source : sources.entrySet()) {
                if (!sums.containsKey(source.getValue())) {
                    sums.put(source.getValue(), crc(Files.newInputStream(source.getValue())));
                }
                MpqEntry entry = archive.find(source.getKey()).orElseThrow();
                assertThat(crc(archive.newInputStream(entry))).isEqualTo(sums.get(source.getValue()));
            }
        }
        report("listed and read back", start);
    }

    /** Five plain entries of 1 GiB, and a compressed one behind them. */
    private static Map<String, Path> largeSources(Path archive) throws IOException {
        Path noise = archive.resolveSibling("noise");
        try (OutputStream out = Files.newOutputStream(noise)) {
            for (int i = 0; i < 1024; i++) {
                out.write(Samples.noise(MIB, i));
            }
        }
        Map<String, Path> sources = new TreeMap<>();
        IntStream.range(0, 5).forEach(i -> sources.put("noise" + i, noise));
        sources.put("text", Files.write(archive.resolveSibling("text"), Samples.text(32 * MIB, 1)));
        return sources;
    }

    private static Map<String, Path> smallSources(Path archive) throws IOException {
        List<Path> files = new ArrayList<>();
        for (int i = 0; i < 997; i++) {
            files.add(Files.write(archive.resolveSibling("text" + i), Samples.text(2 * i, i)));
        }
        Map<String, Path> sources = new TreeMap<>();
        for (int i = 0; i < FILES; i++) {
            sources.put("World\\Folder" + i % 300 + "\\Model" + i + ".m2", files.get(i % files.size()));
        }
        return sources;
    }

    private static long crc(InputStream content) throws IOException {
        try (CheckedInputStream in = new CheckedInputStream(content, new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        }
    }

    private static long report(String step, long start) {
        long now = System.nanoTime();
        System.out.printf(Locale.ROOT, "%s in %.1f s%n", step, (now - start) / 1e9);
        return now;
    }
}
